# One of the six silos of the Falcon cement terminal, whose steel cones hang from ring beams inside the walls.
# Published by Younglove Construction (younglovellc.com): 50 x 170 ft with 12 in walls, ring beams of 8 x 10 ft on six
# columns 52 ft high, and 4000 psi concrete. The six took 863 tons of bars in 9,027 yd3, which is 113 kg/m3.
# The silos are taken to stand apart. All else that is assumed is listed at the end.
format: 1
name: Falcon cement terminal
concrete:
  class: C30/37              # 4000 psi is 27.6 MPa
  exposure: XC3
cells:
  inner_diameter: 15.24
  wall_thickness: 0.305
  wall_height: 32.9          # 170 ft, less the columns and the beam
bottom:
  type: hopper
  material: steel
  half_angle: 30
  outlet: 0.9
  thickness: 0.016
support:
  height: 18.9               # 52 ft of column, and 10 ft of beam
  inner_frame: true
  count: 6
  size: 1.6
  beam:
    width: 2.44
    depth: 3.05
roof:
  type: steel
  permanent: 4.0
  imposed: 2.5
product:
  name: cement
  wall_surface: D3
wind:
  basic_velocity: 30
  terrain: II
assumed:
  - concrete.exposure
  - bottom.half_angle
  - bottom.outlet
  - bottom.thickness
  - support.size
  - roof
  - product.wall_surface
  - wind
