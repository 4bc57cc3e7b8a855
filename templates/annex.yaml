format: 1
name: My annex, from EN

actions:
  combinations:
    expression: "6.10"            # or "6.10ab" for the pair 6.10a and 6.10b
    xi: 0.9                       # on unfavourable permanent actions in 6.10b: EN 1991-4 Annex A
    # Partial factors: EN 1990 Table A1.2(B) for strength, and A1.2(A) for overturning.
    strength: { unfavourable: 1.35, favourable: 1.0, variable: 1.5, product: 1.5 }
    equilibrium: { unfavourable: 1.1, favourable: 0.9, variable: 1.5, product: 1.5 }
    # Where permanent loads other than the concrete have factors of their own, add to either set:
    #   other_unfavourable: 1.5, other_favourable: 0.8
    accidental_leading: frequent  # or quasi-permanent: the main variable action in 6.11b
    # Combination factors: the higher of EN 1991-4 Annex A and EN 1990 Table A1.1.
    product: { psi0: 1.0, psi1: 0.9, psi2: 0.8 }
    imposed: { psi0: 0.7, psi1: 0.7, psi2: 0.3 }
    wind: { psi0: 0.6, psi1: 0.6, psi2: 0 }
    snow: { psi0: 0.6, psi1: 0.6, psi2: 0 }
    high_snow: { psi0: 0.7, psi1: 0.6, psi2: 0.2 }
    high_snow_altitude: 1000      # m
    thermal: { psi0: 0.6, psi1: 0.6, psi2: 0 }
  silos:                          # EN 1991-4: the recommended values
    class3_above: 10000           # t in one compartment, Table 2.1
    eccentric_class3_above: 1000  # t, with an eccentric outlet, or an eccentric top in a squat silo
    class3_eccentricity: 0.25     # e/dc above which that holds
    class1_below: 100             # t
    channel_sizes: [0.25, 0.4, 0.6]  # rc/r of the flow channels of class 3, 5.2.4.3
    retaining_constant: 1         # a and b in ph = γ K (a + b sin φr) z, 5.4.1
    retaining_slope: 1
  wind:                           # EN 1991-1-4
    air_density: 1.25             # kg/m³
    turbulence_factor: 1.0
    direction_and_season: 1.0     # cdir × cseason
    zones: {}                     # vb,0 in m/s, such as { A: 27, B: 30 }
    terrains:                     # Table 4.1, in m
      "0": { z0: 0.003, z_min: 1 }
      I: { z0: 0.01, z_min: 1 }
      II: { z0: 0.05, z_min: 2 }
      III: { z0: 0.3, z_min: 5 }
      IV: { z0: 1.0, z_min: 10 }
      # A terrain may have its own terrain_factor (kr) and turbulence_factor (kI). It may also have a profile of
      # power laws, qp/qb = factor × (z/10)^exponent, in bands that start at the ground and leave no gap:
      # inland:
      #   z0: 0.1
      #   z_min: 7
      #   profile:
      #     - { from: 0, to: 7, factor: 1.5 }
      #     - { from: 7, to: 50, factor: 1.7, exponent: 0.37 }
      #     - { from: 50, to: 300, factor: 2.1, exponent: 0.24 }
    walls:                        # cpe,10 of Table 7.1, by rising h/d
      - { ratio: 0.25, a: -1.2, b: -0.8, c: -0.5, d: 0.7, e: -0.3 }
      - { ratio: 1, a: -1.2, b: -0.8, c: -0.5, d: 0.8, e: -0.5 }
      - { ratio: 5, a: -1.2, b: -0.8, c: -0.5, d: 0.8, e: -0.7 }
    roof: { f: -1.8, g: -1.2, h: -0.7, i: 0.2 }  # cpe,10 of Table 7.2, sharp eaves; zone I takes either sign
  snow:                           # EN 1991-1-3
    # sk = coefficient × (1 + (altitude / altitude_scale)²), in kPa. With the further keys of a zone,
    # sk = coefficient + growth × ((altitude + altitude_shift) / altitude_scale)^exponent, and no less than least:
    #   { coefficient: 0.25, growth: 1.91, altitude_shift: 140, altitude_scale: 760, exponent: 2, least: 0.85 }
    zones: {}                     # such as { Z1: { coefficient: 0.3, altitude_scale: 500 } }
    windswept: 0.8                # Ce, Table 5.1
    normal: 1.0
    sheltered: 1.2
    flat_roof: 0.8                # μ1
    largest_drift: 2.0            # μ2 at an obstacle, 6.2
    largest_drift_at_building: 4.0  # μw, 5.3.6
    shortest_drift_length: 5      # m
    longest_drift_length: 15
    exceptional: 2.0              # Cesl, 4.3
  seismic:                        # EN 1998-1 3.2.2, and EN 1998-4
    lower_bound: 0.2              # β
    # Where the soil factor falls to 1 as ag rises, add soil_factor_falls_from and soil_factor_falls_to, in m/s².
    type1:
      vertical_ratio: 0.9         # avg/ag
      importance: { I: 0.8, II: 1.0, III: 1.2, IV: 1.6 }
      zones: {}                   # agR in m/s², such as { "1.1": 2.5 }
      grounds:                    # soil factor, and corner periods in s
        A: { s: 1.0, tb: 0.15, tc: 0.4, td: 2.0 }
        B: { s: 1.2, tb: 0.15, tc: 0.5, td: 2.0 }
        C: { s: 1.15, tb: 0.2, tc: 0.6, td: 2.0 }
        D: { s: 1.35, tb: 0.2, tc: 0.8, td: 2.0 }
        E: { s: 1.4, tb: 0.15, tc: 0.5, td: 2.0 }
    type2:
      vertical_ratio: 0.45
      importance: { I: 0.8, II: 1.0, III: 1.2, IV: 1.6 }
      zones: {}
      grounds:
        A: { s: 1.0, tb: 0.05, tc: 0.25, td: 1.2 }
        B: { s: 1.35, tb: 0.05, tc: 0.25, td: 1.2 }
        C: { s: 1.5, tb: 0.1, tc: 0.25, td: 1.2 }
        D: { s: 1.8, tb: 0.1, tc: 0.3, td: 1.2 }
        E: { s: 1.6, tb: 0.05, tc: 0.25, td: 1.2 }

concrete:
  persistent: { gamma_c: 1.5, gamma_s: 1.15, gamma_v: 1.4 }
  accidental: { gamma_c: 1.2, gamma_s: 1.0, gamma_v: 1.15 }
  seismic: { gamma_c: 1.5, gamma_s: 1.15, gamma_v: 1.4 }
  alpha_cc: 1.0
  alpha_ct: 1.0
  cover_deviation: 10
  ground_cover: 40
  exposures:               # structural classes S4 and S6, without the reductions of Table 4.3N
    - { name: X0, cover: 10, long_life_cover: 20, crack_width: 0.4 }
    - { name: XC1, cover: 15, long_life_cover: 25, crack_width: 0.4 }
    - { name: XC2, cover: 25, long_life_cover: 35, crack_width: 0.3 }
    - { name: XC3, cover: 25, long_life_cover: 35, crack_width: 0.3 }
    - { name: XC4, cover: 30, long_life_cover: 40, crack_width: 0.3 }
    - { name: XD1, cover: 35, long_life_cover: 45, crack_width: 0.3 }
    - { name: XD2, cover: 40, long_life_cover: 50, crack_width: 0.3 }
    - { name: XD3, cover: 45, long_life_cover: 55, crack_width: 0.3 }
    - { name: XS1, cover: 35, long_life_cover: 45, crack_width: 0.3 }
    - { name: XS2, cover: 40, long_life_cover: 50, crack_width: 0.3 }
    - { name: XS3, cover: 45, long_life_cover: 55, crack_width: 0.3 }
  shear:
    concrete_factor: 0.18
    minimum_factor: 0.035
    axial_factor: 0.15
    nu_factor: 0.6
    nu_strength: 250
    max_cot_theta: 2.5
    minimum_link_factor: 0.08
  service:
    concrete_characteristic: 0.6
    concrete_quasi_permanent: 0.45
    steel_characteristic: 0.8
    crack_cover_factor: 3.4
    crack_bar_factor: 0.425
    tight_crack_low_head: 0.2
    tight_crack_high_head: 0.05
    tight_depth: 50
    tight_depth_share: 0.2
  limits:
    wall_vertical: 0.002
    wall_horizontal: 0.001
    wall_horizontal_share: 0.25
    maximum: 0.04
    slab_factor: 0.26
    slab_ratio: 0.0013
    slab_spacing: 250
    slab_spacing_thicknesses: 2
    clear_diameters: 1
    clear_over_aggregate: 5

members:
  inclination: 0.005
  slenderness_factor: 20
  gamma_ce: 1.2
  span_over_sag: 250
  columns:
    smallest_bar: 8
    least_force_share: 0.10
    least_ratio: 0.002
    most_ratio: 0.04
    link_spacing_diameters: 20
    link_spacing: 400
  beams:
    link_spacing_depths: 0.75
    leg_spacing: 600
  punching:                # with the amendments of 2010 and 2014
    concrete_factor: 0.18
    axial_factor: 0.1
    face_factor: 0.4
    most_gain: 1.5
    outer_depths: 1.5
    beta_inner: 1.15
    beta_edge: 1.4
    beta_corner: 1.5

soil:                      # EN 1997-1 Annex A: the recommended values
  bearing: 1.4             # γR,v and γR,h, in design approach 2
  sliding: 1.1
  friction: 1.25           # γφ, γc and γcu, in design approach 3
  cohesion: 1.25
  undrained: 1.4
