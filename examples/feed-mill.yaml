# The bins of a feed mill: three columns and two rows of unequal cells, over steel hoppers. It follows no mill that
# stands: every value is assumed.
format: 1
name: Feed mill
concrete:
  class: C35/45
  exposure: XC3
cells:
  shape: rectangular
  inner_lengths: [3, 4.5, 3]
  inner_widths: [3, 3.8]
  wall_thickness: 0.25
  wall_height: 15
bottom:
  type: hopper
  material: steel
  half_angle: 30
  outlet: 0.4
  thickness: 0.006
support:
  type: columns
  size: 0.55
  height: 6
  beam:
    width: 0.45
    depth: 0.9
roof:
  thickness: 0.18
  permanent: 1.5
  imposed: 5.0
openings:
  - { part: roof, diameter: 0.6, x: 0.6, y: 0.6 }
product:
  name: maize
  wall_surface: D2
wind:
  basic_velocity: 26
  terrain: II
assumed: [concrete, cells, bottom, support, roof, openings, product, wind]
