// The 3D view's controls, legend and panel of picked values. Text from the project only ever enters the page as text.
(async () => {
  const find = name => document.getElementById(`viewer-${name}`);
  const scene = await loadScene(find("index"), find("data"));
  const raster = new Raster(scene);
  const canvas = find("canvas");
  const [width, height] = [canvas.width, canvas.height];
  const home = { turn: -0.55, tilt: 0.45, zoom: 1, panX: 0, panY: 0 };
  const camera = { ...home };
  const look = { visible: new Uint8Array(scene.facets), colours: new Int32Array(scene.facets) };
  const fields = [...scene.fields, ...scene.shapes.map(shape => displacementField(scene, shape))];
  const field = () => fields[find("field").value];
  const figure = (value, decimals) => (Number(value.toFixed(decimals)) || 0).toFixed(decimals).replace("-", "−");
  const nameAt = (each, facet) => each.note ? `${each.name} (${each.notes[each.note[facet]]})` : each.name;
  const inset = 48;
  let picked = -1;
  let levelBeforeCut = null;

  function add(parent, tag, text = "", className = "") {
    return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text, className }));
  }

  function fillControls() {
    const groups = new Map();
    fields.forEach((each, index) => {
      const label = each.group ?? scene.words.displacement;
      if (!groups.has(label)) groups.set(label, Object.assign(add(find("field"), "optgroup"), { label }));
      add(groups.get(label), "option", each.name).value = index;
    });
    scene.shapes.forEach((shape, index) => { add(find("shape"), "option", shape.name).value = index; });
    scene.parts.forEach((part, index) => {
      const label = add(find("parts"), "label");
      Object.assign(add(label, "input"), { type: "checkbox", checked: true, value: index, name: part.key });
      label.append(` ${part.name}`);
    });
    Object.assign(find("level"), { min: scene.low[2], max: scene.high[2] + 0.01, step: "any", value: scene.high[2] + 0.01 });
    Object.assign(find("front"), { min: scene.low[1] - 0.01, max: scene.high[1], step: "any", value: scene.low[1] - 0.01 });
  }

  function refresh() {
    const shownParts = [...find("parts").querySelectorAll("input")].map(box => box.checked);
    const [level, front] = [find("level").valueAsNumber, find("front").valueAsNumber];
    for (let facet = 0; facet < scene.facets; facet++) {
      look.visible[facet] = shownParts[scene.part[facet]] && scene.centres[3 * facet + 2] <= level && scene.centres[3 * facet + 1] >= front;
    }
    const shown = field();
    const scale = new ColourScale(shown, look.visible);
    for (let facet = 0; facet < scene.facets; facet++) look.colours[facet] = scale.colourOf(fieldValue(shown, facet));
    look.shape = scene.shapes[find("shape").value];
    look.magnification = look.shape ? Number((find("magnify").value * scene.size / 1000 / (look.shape.step * 32000)).toPrecision(2)) : 0;
    look.mesh = find("mesh").checked;
    for (const [name, value] of [["level", Math.min(level, scene.high[2])], ["front", Math.max(front, scene.low[1])]]) {
      if (document.activeElement !== find(`${name}-typed`)) find(`${name}-typed`).value = value.toFixed(2);
    }
    find("magnify-text").textContent = look.shape ? `× ${look.magnification}` : "";
    showLegend(shown, scale);
    showPicked();
    redraw();
  }

  function showLegend(shown, scale) {
    const legend = find("legend");
    legend.replaceChildren();
    add(legend, "strong", `${shown.name} (${shown.unit || "–"})`);
    const bar = add(legend, "div", "", "bands");
    scale.colours.forEach((colour, band) => {
      const last = band === scale.colours.length - 1;
      const box = add(bar, "span");
      box.style.borderTopColor = `#${colour.toString(16).padStart(6, "0")}`;
      add(box, "span", figure(band === 0 ? Math.min(scale.least, scale.limits[0]) : scale.limits[band], shown.decimals), "from");
      if (last && scale.most > scale.limits[band]) add(box, "span", figure(scale.most, shown.decimals), "to");
    });
    add(legend, "span", `${scene.words.range}: ${figure(scale.least, shown.decimals)} … ${figure(scale.most, shown.decimals)}`, "soft");
  }

  function showPicked() {
    find("hint").hidden = picked >= 0;
    find("picked").hidden = picked < 0;
    if (picked < 0) return;
    const [x, y, z] = [0, 1, 2].map(axis => scene.spots[3 * picked + axis] / 1000);
    const place = scene.places[scene.place[picked]];
    const angle = place.centre ? `, ${figure((Math.atan2(y - place.centre[1], x - place.centre[0]) * 180 / Math.PI + 360) % 360, 0)}°` : "";
    find("place").textContent = `${place.name}${angle}; x ${figure(x, 2)} m, y ${figure(y, 2)} m, ${scene.words.level} ${figure(z, 2)} m`;
    const text = each => `${figure(fieldValue(each, picked), each.decimals)} ${each.unit}`;
    find("value").textContent = fieldValue(field(), picked) === null ? "" : `${nameAt(field(), picked)}: ${text(field())}`;
    find("values").replaceChildren();
    for (const each of fields.filter(each => fieldValue(each, picked) !== null && (!each.shape || each === field()))) {
      const row = add(find("values"), "div", "", each === field() ? "current" : "");
      add(row, "span", nameAt(each, picked));
      add(row, "span", text(each), "n");
      row.onclick = () => { find("field").value = fields.indexOf(each); refresh(); };
    }

    const source = [field(), ...fields].find(each => each.governing?.[picked] >= 0);
    find("governing").hidden = find("terms").hidden = !source;
    if (!source) return;
    const combination = combinationOf(scene, source.governing[picked]);
    find("governs").textContent = nameAt(source, picked);
    find("combination").textContent = combination.name;
    find("terms").textContent = combination.terms.join(" + ");
    find("plan").querySelectorAll(".compartment").forEach(outline => {
      outline.setAttribute("class", `compartment ${["empty", "filling", "discharge"][combination.fills[outline.dataset.index]]}`);
    });
    find("plan").querySelector(".spot").setAttribute("transform", `translate(${x} ${-y})`);
  }

  // While the model turns it is drawn at the screen's size, and at twice that once it rests.
  let frame = 0, resting = 0;
  function redraw() {
    frame ||= requestAnimationFrame(() => { frame = 0; draw(1); });
    clearTimeout(resting);
    resting = setTimeout(() => draw(2), 250);
  }

  function draw(fineness) {
    Object.assign(canvas, { width: width * fineness, height: height * fineness });
    const context = canvas.getContext("2d");
    const image = context.createImageData(canvas.width, canvas.height);
    raster.draw(image, camera, look);
    context.putImageData(image, 0, 0);
    context.scale(fineness, fineness);
    drawAxes(context);
    drawNames(context);
    const seen = picked >= 0 && look.visible[picked] && raster.shows(picked);
    if (picked >= 0 && look.visible[picked]) {
      // The ring is broken while the point is behind something.
      context.setLineDash(seen ? [] : [3, 4]);
      context.beginPath();
      context.arc(...raster.pixelOf(picked).slice(0, 2).map(pixel => pixel / fineness), 8, 0, 2 * Math.PI);
      for (const [strokeStyle, lineWidth] of [["#fff", 5], ["#000", 2]]) Object.assign(context, { strokeStyle, lineWidth }).stroke();
    }
    canvas.dataset.ring = seen ? raster.pixelOf(picked).slice(0, 2).map(pixel => pixel / fineness).join(" ") : "";
    canvas.dataset.drawn = Number(canvas.dataset.drawn ?? 0) + 1;
  }

  function drawAxes(context) {
    const [sa, ca, se, ce] = [Math.sin(camera.turn), Math.cos(camera.turn), Math.sin(camera.tilt), Math.cos(camera.tilt)];
    Object.assign(context, { font: "13px sans-serif", textAlign: "center", textBaseline: "middle", strokeStyle: "#59636e" });
    for (const [name, right, up] of [["x", ca, -sa * se], ["y", sa, ca * se], ["z", 0, ce]]) {
      context.stroke(new Path2D(`M${inset} ${height - inset}l${30 * right} ${-30 * up}`));
      context.fillText(name, inset + 39 * right, height - inset - 39 * up);
    }
  }

  // Each name stands on the middle of its cell, at the top or at the cut.
  function drawNames(context) {
    const place = raster.project(camera, width, height);
    const level = Math.min(find("level").valueAsNumber, scene.high[2]);
    const point = [0, 0, 0];
    Object.assign(context, { font: "bold 13px sans-serif", strokeStyle: "#fff", lineWidth: 3, lineJoin: "round" });
    for (const cell of scene.cells.filter(each => each.y >= find("front").valueAsNumber)) {
      place(cell.x, cell.y, level, point, 0);
      context.strokeText(cell.name, point[0], point[1]);
      context.fillText(cell.name, point[0], point[1]);
    }
  }

  function fit(angles = {}) {
    Object.assign(camera, home, angles);
    const place = raster.project(camera, width, height);
    const point = [0, 0, 0];
    let reach = 0;
    for (let at = 0; at < scene.nodes.length; at += 3) {
      place(scene.nodes[at], scene.nodes[at + 1], scene.nodes[at + 2], point, 0);
      reach = Math.max(reach, Math.abs(2 * point[0] / width - 1), Math.abs(2 * point[1] / height - 1));
    }
    camera.zoom = 0.95 / reach;
  }

  function turn(right, down) {
    camera.turn -= right;
    camera.tilt = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, camera.tilt + down));
  }

  function zoom(factor, x = 0, y = 0) {
    if (camera.zoom * factor < 0.3 || camera.zoom * factor > 60) return;
    Object.assign(camera, { zoom: camera.zoom * factor, panX: x + (camera.panX - x) * factor, panY: y + (camera.panY - y) * factor });
  }

  // Turns to the face of the picked point that can be seen from one of these heights. False if there is none.
  function turnToPicked(tilts) {
    const node = corner => [0, 1, 2].map(axis => scene.nodes[3 * scene.corners[4 * picked + corner] + axis]);
    const [u, v] = [0, 1].map(corner => node(corner + 2).map((value, axis) => value - node(corner)[axis]));
    const facing = Math.atan2(u[1] * v[2] - u[2] * v[1], u[0] * v[2] - u[2] * v[0]);
    const image = new ImageData(width, height);
    return tilts.some(tilt => [facing, facing + Math.PI].some(turn => {
      fit({ turn, tilt });
      raster.draw(image, camera, look);
      return raster.shows(picked);
    }));
  }

  // A point that cannot be seen from outside is laid open by a cut just above it.
  function reveal() {
    if (turnToPicked([home.tilt])) return;
    levelBeforeCut = find("level").value;
    find("level").value = Math.ceil(100 * scene.centres[3 * picked + 2] + 0.1) / 100;
    refresh();
    turnToPicked([0.7, 1.1, 1.45]);
  }

  function undoCut() {
    find("level").value = levelBeforeCut ?? find("level").value;
    levelBeforeCut = null;
    refresh();
  }

  function bringIntoWindow() {
    if (picked >= 0) find("stage").scrollIntoView({ block: "nearest" });
    find("panel").scrollTop = 0;
  }

  function pickLargest() {
    undoCut();
    const shown = field();
    const size = facet => look.visible[facet] ? Math.abs(fieldValue(shown, facet) ?? 0) : -1;
    picked = 0;
    for (let facet = 1; facet < scene.facets; facet++) if (size(facet) > size(picked)) picked = facet;
    reveal();
    refresh();
    bringIntoWindow();
  }

  function listen() {
    let dragged = null;
    canvas.onpointerdown = event => { dragged = 0; canvas.setPointerCapture(event.pointerId); };
    canvas.onpointermove = event => {
      if (dragged === null) return;
      dragged += Math.abs(event.movementX) + Math.abs(event.movementY);
      if (event.shiftKey || event.buttons > 1) {
        camera.panX += event.movementX / canvas.clientHeight;
        camera.panY += event.movementY / canvas.clientHeight;
      } else {
        turn(event.movementX / 150, event.movementY / 150);
      }
      redraw();
    };
    canvas.onpointerup = event => {
      if (dragged !== null && dragged < 4) {
        picked = raster.facetAt(event.offsetX / canvas.clientWidth, event.offsetY / canvas.clientHeight);
        showPicked();
        redraw();
        bringIntoWindow();
      }
      dragged = null;
    };
    canvas.onpointercancel = () => { dragged = null; };
    canvas.oncontextmenu = event => event.preventDefault();
    // The wheel scrolls the page until the view has been clicked.
    canvas.onwheel = event => {
      if (document.activeElement !== canvas) return;
      event.preventDefault();
      const shown = canvas.clientHeight;
      zoom(event.deltaY < 0 ? 1.2 : 1 / 1.2, (event.offsetX - canvas.clientWidth / 2) / shown, event.offsetY / shown - 0.5);
      redraw();
    };
    canvas.onkeydown = event => {
      const move = { ArrowLeft: [-0.1, 0], ArrowRight: [0.1, 0], ArrowUp: [0, -0.1], ArrowDown: [0, 0.1] }[event.key];
      if (!move) return;
      event.preventDefault();
      turn(...move);
      redraw();
    };
    find("controls").oninput = event => {
      for (const name of ["level", "front"]) {
        const typed = find(`${name}-typed`);
        if (event.target === typed && Number.isFinite(typed.valueAsNumber)) find(name).value = typed.value;
      }
      if (event.target === find("level") || event.target === find("level-typed")) levelBeforeCut = null;
      if (event.target === find("field") && field().shape) find("shape").value = scene.shapes.indexOf(field().shape);
      refresh();
    };
    find("in").onclick = () => { zoom(1.3); redraw(); };
    find("out").onclick = () => { zoom(1 / 1.3); redraw(); };
    find("home").onclick = () => { fit(); undoCut(); };
    find("largest").onclick = pickLargest;
  }

  fillControls();
  fit();
  listen();
  refresh();
  draw(1);
})();
