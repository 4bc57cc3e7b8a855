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
