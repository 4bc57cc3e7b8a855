# A cement silo over an inverted cone, with six outlets round its foot. Each outlet draws a flow channel against the
# wall. It follows no silo that stands: every value is assumed.
format: 1
name: Cement silo on an inverted cone
concrete:
  class: C40/50
  exposure: XC4
cells:
  inner_diameter: 12
  wall_thickness: 0.45
  wall_height: 26
bottom:
  type: inverted-cone
  half_angle: 30
  thickness: 0.45
  outlets:
    - { x: 5.5, y: 0, size: 0.5 }
    - { x: 2.75, y: 4.763, size: 0.5 }
    - { x: -2.75, y: 4.763, size: 0.5 }
    - { x: -5.5, y: 0, size: 0.5 }
    - { x: -2.75, y: -4.763, size: 0.5 }
    - { x: 2.75, y: -4.763, size: 0.5 }
support:
  height: 7
  thickness: 0.70
  beam:
    width: 1.0
    depth: 1.4
roof:
  thickness: 0.40
  permanent: 1.0
  imposed: 2.5
product:
  name: cement
  wall_surface: D3
wind:
  basic_velocity: 26
  terrain: II
assumed: [concrete, cells, bottom, support, roof, product, wind]
