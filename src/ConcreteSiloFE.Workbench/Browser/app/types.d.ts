// What the server sends. The records of ConcreteSiloFE.Workbench and of Documents/Views say what each member means.

type Child = Node | string | null | undefined | false;
type Attributes = Record<string, string | number | boolean | null | undefined | ((event: Event) => unknown)>;

type Value = string | Value[] | Values;
interface Values {
  [key: string]: Value;
}
type KeyPath = (string | number)[];
interface KeyEdit {
  path: KeyPath;
  value: Value | null;
}
interface Key {
  name: string;
  kind: "section" | "table" | "list" | "number" | "choice" | "text";
  unit: string;
  help: string;
  isRequired: boolean;
  isOptional: boolean;
  default: string;
  example: string | null;
  choices: string[];
  keys: Key[];
}
interface InputError {
  key: string;
  message: string;
  location?: string | null;
}
interface Draft {
  text: string;
  values: Values | null;
  formProblem: string | null;
  errors: InputError[];
  doubts: string[];
  outline: Outline | null;
}
interface Saved {
  text: string;
  version: string;
}
interface RunKind {
  id: string;
  title: string;
  purpose: string;
  needs: string | null;
}
interface Folder {
  path: string;
  first: string | null;
  projects: string[];
  templates: string[];
  kinds: RunKind[];
}

/** x, y, x, y and so on, in m. */
type Loop = number[];
interface Place {
  name: string;
  shape: string;
  x: number;
  y: number;
  area: number;
}
interface Compartment {
  place: Place;
  capacity: number;
  surface: number;
  pressures: { name: string; points: Loop }[];
}
interface Outline {
  foot: number;
  top: number;
  through: string;
  cutAt: number;
  plan: Loop[];
  section: Loop[];
  prisms: { loops: Loop[]; bottom: number; top: number }[];
  hoppers: { rim: Loop; outlet: Loop; top: number; bottom: number }[];
  tendons: { x: number; y: number; radius: number; fromLevel: number; toLevel: number }[];
  compartments: Compartment[];
}
interface PlanImport {
  unit: number;
  layers: string[];
  unread: number;
  edits: KeyEdit[];
  remark: string | null;
  problem: string | null;
  lines: { x: number; y: number; toX: number; toY: number }[];
  arcs: { x: number; y: number; radius: number; from: number; sweep: number }[];
}

interface Job {
  number: number;
  file: string;
  kind: string;
  outcome: "done" | "failed" | "cancelled" | null;
  stages: string[];
  fraction: number;
  seconds: number;
  errors: InputError[];
}
interface Made {
  time: string;
  filesChanged: boolean;
}
interface Status {
  version: string;
  job: Job | null;
  run: Made | null;
  lesson: Made | null;
}
interface CheckWords {
  id: string;
  check: string;
  place: string;
  clause: string;
  combination: string | null;
  advice: string | null;
  working?: string;
}
interface Check extends CheckWords {
  x: number | null;
  y: number | null;
  level: number | null;
  utilisation: number;
  passed: boolean;
}
interface Summary {
  status: "pass" | "fail" | "incomplete";
  max_utilisation: number;
  concrete_volume: number;
  steel_mass: number | null;
  checks: Check[];
  doubts?: string[];
  warnings: string[];
  not_checked: string[];
  assumptions: string[];
  answers?: { text: string[] };
}
interface Workings {
  doubts: string[];
  warnings: string[];
  notChecked: string[];
  assumptions: string[];
  answers: string[];
  checks: CheckWords[];
}
interface Run {
  folder: string;
  time: string;
  text: string | null;
  notes: string[];
  newProject: string | null;
  summary: Summary;
  values: Values | null;
  outline: Outline | null;
  workings: Workings | null;
  before: Run | null;
}
interface OutputEntry {
  name: string;
  bytes: number;
}

interface Bilingual {
  en: string;
  pt: string;
}
type Fill = "empty" | "filling" | "discharge";
interface FillState {
  compartment: string;
  fill: Fill;
  partFill: number | null;
}
interface Term {
  isChoice: boolean;
  case: number;
  factor: number;
  children: number[];
  mayEmpty: string | null;
  state: FillState | null;
}
interface FactorPart {
  letter: string;
  subscript: string;
  value: number;
  source: Bilingual;
}
interface Factor {
  action: string;
  title: Bilingual;
  isEvent: boolean;
  parts: FactorPart[];
}
interface Rule {
  id: string;
  title: Bilingual;
  situation: string;
  situationTitle: Bilingual;
  clause: Bilingual;
  hasFixedFills: boolean;
  term: number;
  factors: Factor[];
}
interface Lesson {
  name: string;
  plan: Loop[];
  compartments: { place: Place; canFill: boolean }[];
  cells: string[];
  levels: number[];
  angles: number[];
  points: number[];
  forces: string;
  cases: { title: Bilingual; action: string }[];
  rules: Rule[];
  terms: Term[];
}

// What the browser keeps for itself.

/** What a student has chosen. The cell, level, angle and force are positions in their lists. */
interface Choices {
  cell: number;
  level: number;
  angle: number;
  force: number;
  sign: number;
  situation: string;
  /** Null follows the combination that governs. */
  rule: string | null;
  off: Set<string>;
  /** A compartment that is not here takes its worst state. */
  fills: Map<string, Fill>;
  factors: Map<string, number>;
}
interface ActingCase {
  index: number;
  weight: number;
  force: number;
}
interface Combined {
  rule: Rule;
  total: number;
  cases: ActingCase[];
  states: FillState[];
}
interface Curve {
  points: Loop;
  colour: string;
  label?: string;
  isDashed?: boolean;
}
interface Spot {
  x: number;
  y: number;
  level: number | null;
}
interface Picture {
  element: HTMLElement;
  redraw(): void;
}

/** "typed" leaves the forms as they are, because the user is in them. "replaced" fills them afresh. */
type Change = "typed" | "replaced" | "status";
interface Page {
  element: HTMLElement;
  update(change: Change): void;
}
interface Moves {
  toPage(name: string): void;
  toKey(key: string): void;
  toProject(file: string | null): void;
}
