# A ConcreteSiloFE project: one wheat cell on a hopper. Change it to your own silo, and run: silofe run FILE
# Units are m, kN, kPa, °C and degrees, with mm for bars and cover.
# A value may carry its own unit, as in 200 mm.
# To use a key that is commented out, remove the '# ' before it and before its section.
# 'silofe init keys.md' lists them all.

format: 1                         # Version of the file format.
name: My silo                     # Name of the project, for the report and the drawings.
annex: EN                         # National annex: EN (recommended values), PT, or the path of an annex file.

concrete:                         # The concrete.
  class: C30/37                   # Strength class, from C12/15 to C90/105. An old grade such as B25, B225 or Rck300 serves too.
  exposure: XC3                   # Exposure class, or several, as in XC4, XF1. It sets the cover and the crack width.
  # measured_strength:            # [MPa] Characteristic cylinder strength fck found from cores. It replaces that of the class.
  # cores: []                     # [MPa] Strengths of cores twice as long as wide. EN 13791 turns them into fck.
  # core_diameter: 100            # [mm] Diameter of those cores. Under 75 mm, twelve are needed instead of eight.
  # cover:                        # [mm] Nominal cover to the outermost bars. Left out: from the exposure class.
  # aggregate: 20                 # [mm] Largest size of the aggregate.
  # creep: 2                      # Final creep coefficient, for service stresses, deflection and buckling.
  # modulus:                      # [MPa] Modulus of elasticity. Left out: Ecm of the class.
  # poisson: 0.2                  # Poisson's ratio.
  # unit_weight: 25               # [kN/m³] Unit weight of the reinforced concrete.

steel:                            # The reinforcing steel.
  grade: B500B                    # Grade of the bars, such as B500B or A400NR, or an old one such as A24, S220 or FeB32k.
  # measured_strength:            # [MPa] Characteristic yield strength found by tests. It replaces that of the grade.
  # surface:                      # ribbed or smooth. Left out: from the grade.

cells:                            # The storage cells.
  shape: circular                 # Shape of the cells in plan; or plan, for one that is drawn under walls or circles. One of:
                                  # circular, rectangular, hexagonal, octagonal, plan.
  columns: 1                      # Number of cells along x.
  rows: 1                         # Number of cells along y.
  inner_diameter: 6               # [m] Inner diameter of a circular cell, or size across the flats of a hexagon or octagon.
  wall_thickness: 0.20            # [m] Wall thickness, at the foot where it steps.
  wall_height: 18                 # [m] Height of the storage wall, from its foot to the roof.
  # inner_length:                 # [m] Inner size of a rectangular cell along x.
  # inner_width:                  # [m] Inner size of a rectangular cell along y.
  # inner_lengths: []             # [m] Inner sizes along x of unequal rectangular cells, column by column.
  # inner_widths: []              # [m] Inner sizes along y of unequal rectangular cells, row by row.
  # pitch:                        # [m] Centre to centre of circular cells. Not needed for one cell.
  # joint_width:                  # [m] Width over which concrete fills the gap between circular neighbours.
  # layout: square                # Of circular cells: square; or staggered, with rows B, D and so on half a pitch further along
                                  # x.
  # pockets: false                # Curved walls close the recesses between outer circular cells, as further compartments.
  # wall_steps:                   # Changes of wall thickness with height, each centred on the wall below.
  #   - from_level:               # [m] Level at which the new thickness starts.
  #     thickness:                # [m] Wall thickness above that level.
  # omit: []                      # Cells of the block that are not built, such as B3.
  # walls:                        # The mid-surfaces of the walls of a plan, straight or curved. Each region that they close is a
                                  # compartment.
  # circles:                      # The circular cells of a plan. Those that nearly touch are joined over joint_width.
  # names:                        # Names for the regions of a plan. The others are R1, R2 and so on.

bottom:                           # What the product stands on.
  type: hopper                    # hopper; slab: suspended and flat; ground: walls and product stand on the foundation;
                                  # inverted-cone: rises into a circular cell.
  half_angle: 35                  # [°] Angle of the hopper or cone to the vertical: of a pyramid's flattest faces, or of a
                                  # wedge's long faces.
  outlet: 0.5                     # [m] Diameter of the outlet, side of a square one, or width of a wedge's slot.
  thickness: 0.25                 # [m] Thickness of the hopper, cone or slab. That of a steel hopper gives its weight; left out,
                                  # it is 0.012.
  # shape:                        # Form of the hopper. Left out: a cone under a circular cell, a pyramid under a rectangular one.
                                  # One of: cone, pyramid, wedge.
  # material: concrete            # Of the hoppers. A steel one is not designed: it hangs from the concrete, and pulls on it.
  # outlet_eccentricity: 0        # [m] Distance eo of the outlet from the cell's centre.
  # outlet_angle: 0               # [°] Direction of the outlet from the cell's centre, anticlockwise from +x.
  # slab_thickness:               # [m] Of a ring slab, and the slabs under interstices. Left out: thickness, or beside steel
                                  # hoppers the wall's.
  # cone_diameter:                # [m] Of the mid-surface of an inverted cone, where a ring slab joins it to the wall. Left out:
                                  # it meets the wall.
  # outlets:                      # The outlets of each cell, of which any may discharge alone. They replace outlet and
                                  # outlet_eccentricity.
  #   - x:                        # [m] x of its middle, from the cell's centre.
  #     y:                        # [m] y of its middle, from the cell's centre.
  #     size:                     # [m] Its diameter, or the side of a square one.
  # wall_surface:                 # Surface category of any hopper or its lining. Left out: product.wall_surface. One of: D1, D2,
                                  # D3.
  # interstice_hopper:            # A pyramid hopper in the middle of each interstice. Left out: a flat slab.
  #   half_angle:                 # [°] Angle of its faces to the vertical.
  #   outlet:                     # [m] Side of its square outlet.

support:                          # What carries the cells. Left out when the bottom is the ground.
  type: walls                     # walls: the cell walls go on down to the foundation; or columns.
  height: 6                       # [m] From the foundation to the foot of the storage wall.
  # thickness:                    # [m] Thickness of support walls. Left out: that of the storage wall.
  # size:                         # [m] Side of the square columns.
  # count:                        # Columns round each cell. Circular: evenly from +x, and a multiple of 4 in a block.
                                  # Rectangular: 4 at the corners, or 8. Left out: 4, or more under a circular cell of over 8 m.
  # centre_column: false          # One more column under the middle of each cell's slab.
  # beam:                         # A ring or edge beam along the foot of the storage walls.
  #   width:                      # [m] Width of the beam.
  #   depth:                      # [m] Depth of the beam, centred on the foot of the storage wall. In an inner frame, its top is
                                  # there.
  # inner_frame: false            # The beam and the columns stand inside the support wall, free of it, and carry a steel hopper.

foundation:                       # The foundation.
  type: fixed                     # fixed or pinned on rigid ground, a raft on springs, or piles under a cap.
  # thickness:                    # [m] Thickness of the raft or pile cap.
  # subgrade_modulus:             # [kN/m³] Modulus of subgrade reaction under the raft.
  # overhang:                     # [m] How far the raft or cap reaches beyond the outermost walls or columns. Left out: its
                                  # thickness.
  # allowed_pressure:             # [kPa] Allowed bearing pressure under characteristic loads. Left out: reported, but not
                                  # checked.
  # allowed_settlement:           # [mm] Allowed settlement under quasi-permanent loads. Left out: reported, but not checked.
  # allowed_tilt:                 # Allowed tilt under quasi-permanent loads, as a slope. Left out: reported, but not checked.
  # piles:                        # The piles under the cap.
  #   diameter:                   # [m] Diameter of a pile.
  #   stiffness:                  # [kN/m] Axial stiffness of one pile, in its group.
  #   capacity:                   # [kN] Allowed compression of one pile, under characteristic loads.
  #   # tension_capacity: 0       # [kN] Design resistance of one pile to tension.
  #   # horizontal_stiffness:     # [kN/m] Sideways stiffness of one pile. Left out: a tenth of the axial one.
  #   # horizontal_capacity:      # [kN] Allowed sideways force on one pile. Left out: reported, but not checked.
  #   # spacing:                  # [m] Centre to centre, on a square grid that fills the cap.
  #   # positions:                # Where each pile stands, in place of a spacing.
  #   #   - x:                    # [m] x of its centre, in the plan of the silo.
  #   #     y:                    # [m] y of its centre, in the plan of the silo.

roof:                             # The roof slab. Left out: an open top.
  thickness: 0.20                 # [m] Thickness of the roof slab.
  permanent: 1.0                  # [kPa] Permanent load on the roof, besides the weight of a slab. Include that of a steel roof.
  imposed: 2.0                    # [kPa] Imposed load on the roof.
  # type: slab                    # A concrete slab, one on beams, or a cone; or steel, which only loads the walls and does not
                                  # hold them.
  # slope:                        # [°] Slope of a cone, to the horizontal. Left out: 20.
  # beams:                        # The concrete beams under the slab of each cell.
  #   # width:                    # [m] Width of the roof beams. Left out: 0.4 of their depth, and at least 0.3.
  #   # depth:                    # [m] Their depth, with the slab. Left out: a twelfth of the longest span.
  #   # spacing:                  # [m] Greatest distance between the roof beams, which divide each cell evenly. Left out: 3.
  #   # along:                    # The axis that the roof beams run along. Left out: the shorter way across each cell, or y.

product:                          # The stored product, in every compartment unless told otherwise. Left out: not applied.
  name: wheat                     # A solid of EN 1991-4 Table E.1, or one of product.solids.
  wall_surface: D2                # Wall surface category, EN 1991-4 Table 4.1. One of: D1, D2, D3.
  # alternatives: []              # Other solids that any compartment may hold instead. The design covers them all.
  # fill_height:                  # [m] Highest allowed height hc of the equivalent surface above the foot of the wall. Left out:
                                  # its top.
  # filling_eccentricity: 0       # [m] Largest distance ef of the top of the pile from a cell's centre while it fills.
  # filling_angle: 0              # [°] Direction of that eccentricity, anticlockwise from +x.
  # action_class:                 # Action assessment class. Left out: 2, or 3 where the standard asks for it.
  # patch: auto                   # auto: the uniform substitute where it is allowed, and placed patches elsewhere; explicit:
                                  # always placed patches.
  # hopper_method: standard       # Hopper pressures by section 6 of EN 1991-4 (standard), or by its Annex G. One of: standard,
                                  # annex-g.
  # mass_flow:                    # Whether Annex G adds the kick load of mass flow. Left out: in steep hoppers.
  # dynamic_loads:                # Whether dynamic loads on the bottom are likely, as with cohesive solids. Left out: for
                                  # interlocking solids, and for powders in a slender silo.
  # powder:                       # Whether the product is a powder. Left out: as its solid is.
  # fluidised:                    # Whether the powder can be fluidised: its surface rises faster than 10 m/h, or the silo
                                  # homogenises it. Left out: not checked.
  # aerated_bottom: false         # Whether air is blown through the bottom. Every compartment then counts as slender.
  # internals:                    # Whether the walls are corrugated, or ties, tubes or other structures stand in the product.
                                  # Unless it is false, their loads are listed as not checked.
  # operating_loads:              # Whether feeders, blowers, suction or quaking load the silo. Unless it is false, their loads
                                  # are listed as not checked.
  # cycles_per_year:              # Complete fillings of a compartment in a year. Over 365, or left out: fatigue is not checked.
  # fill_steps:                   # Equal steps of fill to check in a block of over 10 compartments. Left out: not checked.
  # explosion_pressure:           # [kPa] Pressure of a dust explosion in the vented silo, on every face of one compartment at a
                                  # time.
  # solids:                       # Solids of your own, for use by name.
  #   - name:                     # Its name. With the name of a solid of Table E.1, the values given here replace the table's.
  #     # like:                   # A solid of Table E.1 that supplies the values left out here.
  #     # unit_weight:            # [kN/m³] Upper unit weight.
  #     # repose_angle:           # [°] Angle of repose.
  #     # internal_friction:      # [°] Mean angle of internal friction.
  #     # internal_friction_factor: # Variation factor of the internal friction.
  #     # lateral_ratio:          # Mean lateral pressure ratio K.
  #     # lateral_ratio_factor:   # Variation factor of K.
  #     # wall_friction:          # Mean coefficient of friction on this silo's wall.
  #     # wall_friction_factor:   # Variation factor of the wall friction.
  #     # hopper_friction:        # Mean coefficient of friction on the hopper or its lining. Left out: by bottom.wall_surface.
  #     # patch_factor:           # Patch load reference factor Cop. Left out: from the variation factors, and at least that of
                                  # the table's solid, or 0.4.
  #     # unloading_modulus:      # [MPa] Measured unloading modulus EsU, for a wall that cools onto the solid. Left out:
                                  # estimated.
  #     # dust_explosion:         # Whether its dust can explode.
  #     # interlocking:           # Whether its particles interlock.
  #     # powder:                 # Whether it is a powder.

# wind:                           # Wind. Left out: not applied.
#   basic_velocity: 27            # [m/s] Fundamental basic wind velocity vb,0. Give this or the zone.
#   terrain: II                   # Terrain category of the national annex.
#   # zone:                       # Wind zone of the national annex.
#   # height:                     # [m] Height above the foundation, with what stands on the roof. Left out: the top of the silo.
#   # gallery_length:             # [m] Size along x of what stands on the roof. Left out: that of the silo.
#   # gallery_width:              # [m] Size along y of what stands on the roof. Left out: that of the silo.
#   # structural_factor: 1        # Structural factor cs·cd. Left out: from the first mode of sway, and at least 1.
#   # frequency:                  # Frequency of the first mode of sway in Hz, for that factor. Left out: from the model.
#   # damping: 0.03               # Logarithmic decrement of damping, for that factor: 0.03 for a concrete tower, 0.10 for a
                                  # building.
#   # roughness: 1                # [mm] Equivalent roughness of a circular wall: 0.2 for smooth concrete, and 1 for rough.
#   # distribution: standard      # Pressure round circular cells: by EN 1991-1-4 (standard), or EN 1993-4-1 Annex C
                                  # (silo-series).
#   # neighbour_height:           # [m] Height of the highest structure nearby, or 0 for none. Left out: its effect is not
                                  # checked.
#   # neighbour_width:            # [m] Its larger size in plan. Left out: half its height, beyond which size adds nothing.
#   # neighbour_distance: 0       # [m] Its distance from the silo.
#   # internal_pressure:          # Internal pressure coefficient. Left out: +0.2 or −0.4 under a roof, and −0.6 with an open top.
#   # orography_factor:           # Orography factor co at every height. Give this or the orography, or neither for flat ground.
#   # orography:                  # A hill or cliff at the site, EN 1991-1-4 A.3.
#   #   height:                   # [m] Effective height H of the hill or cliff.
#   #   upwind_length:            # [m] Length Lu of the upwind slope.
#   #   # downwind_length:        # [m] Length Ld of a hill's downwind slope. Left out: a cliff or escarpment.
#   #   # distance: 0             # [m] Distance of the site from the crest, negative upwind.
#   #   # direction:              # The wind that climbs the slope, by where it blows to. Left out: every direction. One of: +x,
                                  # +y, -x, -y.

# snow:                           # Snow. Left out: not applied.
#   ground_load: 0.6              # [kPa] Characteristic snow load on the ground, sk. Give this or the zone.
#   # zone:                       # Snow zone of the national annex.
#   # altitude:                   # [m] Altitude of the site. A zone needs it, and it sets the combination factors.
#   # exposure: normal            # Topography of the site. One of: windswept, normal, sheltered.
#   # exceptional: false          # Whether exceptional snowfall applies, as an accidental action.
#   # exceptional_drifts:         # Whether the national annex asks for exceptional drifts at the site. Unless it is false, they
                                  # are listed as not checked where snow can drift.
#   # obstacles:                  # What snow drifts against.
#   #   - height:                 # [m] Height above the roof.
#   #     # x:                    # [m] x of one corner. With no corners, it is a parapet round the roof.
#   #     # y:                    # [m] y of that corner.
#   #     # to_x:                 # [m] x of the opposite corner.
#   #     # to_y:                 # [m] y of the opposite corner.

# thermal:                        # Temperature. Left out: not applied.
#   product_temperature: 40       # [°C] Temperature of the stored product, and of the air above it.
#   outside_temperature: 10       # [°C] Temperature of the air outside, and in empty compartments.
#   # filling_temperature:        # [°C] Temperature Tr at which a hot product enters, instead of product_temperature.
#   # uniform_rise: 0             # [K] Uniform warming of the structure above the foundation, from when it was built.
#   # uniform_fall: 0             # [K] Uniform cooling of the structure above the foundation, from when it was built.
#   # wall_cooling: 0             # [K] Quick fall in the temperature of a circular wall, which then shrinks onto its contents.
#   # sun:                        # [K] How much warmer the sun makes the outer walls that face it; 15 is usual. Left out: not
                                  # checked.
#   # weather_gradient:           # [K] Difference that the weather makes between the faces of the outer walls, either way; 15 is
                                  # usual. Left out: not checked.
#   # weather_in_service_only: false # Whether sun and weather count in service alone, as EN 1992-1-1 2.3.1.2 allows for a ductile
                                  # structure.
#   # long_storage:               # Whether the product stays warm for so long that the walls between full compartments reach its
                                  # temperature. Left out: not checked.
#   # cracking_factor: 0.5        # Cracked over uncracked stiffness. It multiplies every thermal strain.
#   # psi2:                       # Factor ψ2: the share of the thermal actions that lasts, and so enters crack widths. Left out:
                                  # the annex's.

# seismic:                        # Earthquake. Left out: not applied.
#   type1: 1.0                    # [m/s²] Reference ground acceleration agR for the type 1 spectrum.
#   ground: B                     # Ground type. One of: A, B, C, D, E.
#   importance: II                # Importance class. One of: I, II, III, IV.
#   behaviour_factor: 1.5         # Behaviour factor q.
#   # type2:                      # [m/s²] Reference ground acceleration agR for the type 2 spectrum.
#   # zone1:                      # Zone of the national annex for type 1, such as 1.6, instead of type1.
#   # zone2:                      # Zone of the national annex for type 2, such as 2.5, instead of type2.
#   # patterns:                   # Fill patterns to check besides all full and all empty.
#   #   - name:                   # Its name in load cases and combinations.
#   #     full:                   # The compartments that are full.

# soil:                           # The ground. Left out: bearing, sliding, earth pressure and uneven settlement are not checked.
#   # friction_angle:             # [°] Effective angle of friction, for the drained checks of a raft.
#   # cohesion: 0                 # [kPa] Effective cohesion.
#   # base_friction:              # [°] Angle of friction under the raft, at constant volume. Left out: friction_angle, up to 30.
#   # undrained_strength:         # [kPa] Undrained shear strength of a clay, which a fast first filling meets.
#   # unit_weight: 18             # [kN/m³] Total unit weight.
#   # depth: 0                    # [m] Depth below the ground of the underside of the raft, or else of the base of the walls or
                                  # columns.
#   # groundwater: true           # Whether groundwater can rise to within the raft's width below it. It is then taken at the
                                  # surface.
#   # uniform: false              # Whether the ground is so even, or so stiff, that it settles alike all over.
#   # approach:                   # Design approach of EN 1997-1. The third is on the safe side of the first. Left out: both.

# openings:                       # Doors and manholes.
#   - # part: wall                # wall (storage or support wall) or roof.
#     # cell:                     # The cell. Left out: every cell.
#     # width:                    # [m] Clear width in a wall, or size along x in the roof.
#     # height:                   # [m] Height in a wall, or size along y in the roof.
#     # diameter:                 # [m] Of a round opening, in place of width and height.
#     # angle:                    # [°] In a wall: direction of its middle from the cell's centre.
#     # level:                    # [m] In a wall: level of its sill. Left out: 0.
#     # x:                        # [m] In the roof: x of its middle from the cell's centre. Left out: 0.
#     # y:                        # [m] In the roof: y of its middle from the cell's centre. Left out: 0.

# prestress:                      # Bands of post-tensioned hoops on circular walls.
#   - # type: bonded              # bonded (in grouted ducts), unbonded (greased, in the wall) or external (on its outer face).
#     # cells: []                 # The circular cells. Left out: all.
#     # from_level:               # [m] Lowest level. The first ring lies half a spacing above it. Left out: the foot of the
                                  # storage wall.
#     # to_level:                 # [m] Highest level. Left out: the top of the wall.
#     # spacing:                  # [m] Distance between rings. Left out: silofe run chooses the rings.
#     # area:                     # [mm²] Steel in one tendon. It may be left out with the spacing, and then suits the wall.
#     # arc:                      # [°] Arc of one tendon, which is stressed at both ends: 360, 180, 120 or 90. Left out: 180, or
                                  # 360 if external.
#     # radius:                   # [m] Radius of the tendons' axis. Left out: behind the outer bars, or on the outer face.
#     # jacking_stress:           # [MPa] Stress at the jack. Left out: the highest that EN 1992-1-1 5.10 allows.
#     # friction:                 # Coefficient of friction μ, per radian. Left out: 0.19 if bonded, and else 0.06.
#     # wobble:                   # [rad/m] Unintended deviation k, not yet multiplied by μ. Left out: 0.005 if bonded, and else
                                  # 0.01.
#     # draw_in: 6                # [mm] Draw-in of the wedges at lock-off.
#     # buttresses:               # Lines of anchors round the wall. Each ring is turned by one. Left out: two for each tendon of
                                  # a ring.
#     # buttress_angle:           # [°] Angle of the first buttress. Left out: 0, or 45 where cells are joined.
#     # duct:                     # [mm] Outer diameter of the duct or sheath. Left out: from the area.
#     # anchor_plate:             # [mm] Side of the square anchor plate. Left out: from the force.
#     # strength: 1860            # [MPa] Tensile strength of the strand, fpk.
#     # proof_stress:             # [MPa] Its 0.1 % proof stress, fp0.1k. Left out: 1640 for 1860, and in that ratio.
#     # relaxation: 2.5           # [%] Relaxation after 1000 hours, ρ1000, of low-relaxation strand.
#     # temperature:              # [°C] Lasting temperature of the tendons, which raises their relaxation. Left out: from the hot
                                  # product.
#     # shrinkage: 0.0003         # Shrinkage strain of the wall after stressing. It is 0 for an old wall.
#     # concrete_strength:        # [MPa] Cylinder strength of the concrete at stressing, fck(t). Left out: fck.
#     # steps: 1                  # Equal steps in which the force is reached. Every ring takes one before any takes the next.

# compartments:                   # Compartments whose product or fill differs from the rest.
#   - name:                       # A cell such as A1, an interstice such as A1-B2, or all the cells or interstices. Later entries
                                  # win.
#     # empty: false              # The compartment is never filled.
#     # products: []              # The solids that it may hold. The design covers them all.
#     # fill_height:              # [m] Height hc of the equivalent surface above the foot of the wall.
#     # filling_eccentricity:     # [m] Largest distance ef of the top of the pile from its centre.
#     # action_class:             # Action assessment class.

# flow:                           # Flow properties of the product, for the check of the outlet. Left out: not checked.
#   # function:                   # The product's flow function from a shear cell: two points or more. It may be the path of the
                                  # laboratory's table. Use the strengths after its time at rest.
#   #   - stress:                 # [kPa] Major consolidation stress σ1.
#   #     strength:               # [kPa] Unconfined yield strength σc.
#   # particle_size:              # [mm] Size of the largest particles, against interlocking over the outlet.
#   # internal_friction:          # [°] Effective angle of internal friction. Left out: the product's upper value.
#   # wall_friction:              # [°] Angle of friction on the hopper's wall or lining. Left out: the product's upper value.
#   # unit_weight:                # [kN/m³] Unit weight of the loose product at the outlet. Left out: the product's lower value.

# restraint:                      # Early heat and shrinkage, for cracking by restraint.
#   # hydration_fall:             # [K] Fall T1 from the peak of hydration to the air's temperature. Left out: 10 K, and 4 K for
                                  # each 100 mm.
#   # seasonal_fall: 20           # [K] Fall T2 from the season of casting to winter, which the foundation does not share.
#   # humidity: 70                # [%] Mean relative humidity of the air, for drying shrinkage.
#   # held_at_ends: false         # Whether straight walls and slabs are cast between stiff parts that hold them at their ends.

# loads:                          # Your own loads. Each is a load case of its name.
#   - name:                       # Name of the load case.
#     action:                     # The action whose factors it takes. A product load is one more state of its compartment. One
                                  # of: permanent, imposed, product, wind, snow, thermal, accidental.
#     on:                         # A compartment, for its walls; or roof; or base, for a settlement.
#     # pressure:                 # [kPa] Pressure on the walls, outwards; or on the roof, downwards.
#     # table:                    # Wall pressures by depth and angle, instead of one pressure: the rows, or the path of a CSV
                                  # file.
#     #   - depth:                # [m] Depth below the product's equivalent surface, or below the top of the wall if there is no
                                  # product.
#     #     pressure:             # [kPa] Normal pressure on the wall.
#     #     # angle:              # [°] Angle anticlockwise from +x. Left out: the same all round.
#     #     # friction:           # [kPa] Downward traction on the wall.
#     # from_level:               # [m] Level at which a wall pressure starts. Left out: the foot of the wall.
#     # to_level:                 # [m] Level at which a wall pressure ends. Left out: the top of the wall.
#     # force:                    # [kN] Downward force on the roof at x, y.
#     # plate:                    # [m] Side of the square base plate under that force. Left out: a point.
#     # line_load:                # [kN/m] Downward load on the roof along the line from x, y to to_x, to_y.
#     # x:                        # [m] x of the force, the start of the line, or a corner of the area under a roof pressure.
#     # y:                        # [m] y of that point.
#     # to_x:                     # [m] x of the end of the line, or of the opposite corner.
#     # to_y:                     # [m] y of that point.
#     # settlement:               # [mm] Largest difference in settlement across the base.
#     # shape: trough             # trough: the middle sinks below both ends; saddle: the ends sink and the sides rise; tilt: one
                                  # end sinks.
#     # angle: 0                  # [°] Direction from end to end of the settlement, anticlockwise from +x.

# combinations:                   # How the actions are combined.
#   # expression:                 # Expression of EN 1990 for the ultimate limit state. Left out: that of the national annex. One
                                  # of: 6.10, 6.10ab.
#   # reliability_factor: 1       # Factor KFI for the consequences class, on unfavourable actions in persistent situations.

# design:                         # Choices for the design of the reinforcement.
#   # diameters: [8, 10, 12, 16, 20, 25, 32] # [mm] Bar sizes to choose from.
#   # spacings: [100, 125, 150, 175, 200, 250] # [mm] Bar spacings to choose from.
#   # link_diameters: [8, 10, 12] # [mm] Sizes of shear links to choose from. An empty list forbids links in walls and slabs.
#   # parts:                      # Sizes and spacings for one part, in place of the lists above. Where entries overlap, the later
                                  # one holds.
#   #   - part:                   # wall (storage wall), support (support wall), hopper, slab, roof or raft. One of: wall,
                                  # support, hopper, slab, roof, raft, liner.
#   #     # direction:            # hoop or vertical in walls and hoppers (also horizontal, meridional); x or y in slabs. Left
                                  # out: both.
#   #     # diameters: []         # [mm] Bar sizes to choose from. Left out: design.diameters.
#   #     # spacings: []          # [mm] Bar spacings to choose from. Left out: design.spacings.
#   # extra_bars: true            # Walls and slabs get base bars, with extra bars and links where needed. With false, each zone
                                  # is even.
#   # shear_rule: 2004            # Edition of EN 1992-1-1 for the shear of walls, hoppers and slabs: 2004 or 2023.
#   # working_life: 50            # Design working life in years. Over 50 adds to the cover.
#   # crack_width:                # [mm] Limit on the crack width. Left out: from the exposure and tightness classes.
#   # tightness_class: 0          # EN 1992-3 tightness class of the walls and bottoms that hold the product.
#   # liquid_head:                # [m] Head of liquid at the foot of the storage wall, for tightness class 1. Left out: 0, with a
                                  # product.
#   # slipformed: true            # The walls are slipformed: their vertical bars too are in poor bond, and they are at least 150
                                  # mm thick.

# existing:                       # The bars in a silo that stands, for silofe check.
#   # cover:                      # [mm] Cover to the outermost bars. Left out: the nominal cover of the concrete.
#   # bars:                       # The bars. Where entries overlap, the later one holds.
#   #   - part:                   # wall (storage wall), support (support wall), hopper, slab, roof, raft or liner.
#   #     diameter:               # [mm] Bar diameter as built.
#   #     spacing:                # [mm] Centre to centre of the bars.
#   #     direction:              # hoop or vertical in walls and hoppers (also horizontal, meridional); x or y in slabs.
#   #     # cells: []             # The cells or interstices. Left out: all.
#   #     # side:                 # One wall of a rectangular cell, or one face of a pyramid: east (+x), north, west or south.
                                  # Left out: all.
#   #     # from_level:           # [m] Lowest level. Left out: the foot of the part.
#   #     # to_level:             # [m] Highest level. Left out: the top of the part.
#   #     # from_angle:           # [°] Angle at which it starts, going anticlockwise. Left out: all round.
#   #     # to_angle:             # [°] Angle at which it ends.
#   #     # from_x:               # [m] In a slab, roof or raft: the least x of a rectangle in plan. Left out: to the edge.
#   #     # to_x:                 # [m] In a slab, roof or raft: the greatest x of a rectangle in plan. Left out: to the edge.
#   #     # from_y:               # [m] In a slab, roof or raft: the least y of a rectangle in plan. Left out: to the edge.
#   #     # to_y:                 # [m] In a slab, roof or raft: the greatest y of a rectangle in plan. Left out: to the edge.
#   #     # section_loss: 0       # Share of the bars' area lost to corrosion: 0.15 is 15 %.
#   #     # face: both            # both, inner, outer, or central for a single layer; top or bottom in slabs. With both, each
                                  # face has these bars.
#   #     # cover:                # [mm] Cover to these very bars. Left out: hoop and x bars have the general cover, and the
                                  # others lie behind them.
#   #     # adds: false           # These bars add to those of earlier entries, as a third layer does, instead of replacing them.
#   #     # lap:                  # [mm] Length of their laps. Left out: they are assumed to develop the bars' full strength.
#   #     # hooks: false          # The lapped ends have hooks.
#   #     # good_bond: false      # The laps are in good bond. Those of a slipformed wall are not.
#   #     # lapped:               # Share of the bars that are lapped at one section. Left out: all.
#   #     # corrosion:            # [mm] Depth of rust at the laps, which weakens their bond. Left out: that which gives the
                                  # section loss.
#   #     # spalled: false        # The cover has spalled over the laps, which then count for nothing.
#   # links:                      # Shear links in walls and slabs. Where entries overlap, the later one holds.
#   # columns:                    # Bars of the columns. Where entries overlap, the later one holds.
#   # beams:                      # Bars of the ring or edge beams.
#   # joint_ties:                 # Ties across the joints between circular cells.
#   # corner_bars:                # Diagonal bars in the corners of rectangular cells.
#   # punching_links:             # Links against punching at columns.
#   # tendons:                    # The tendons as built. They take the place of the project's prestress.

# assessment:                     # Partial factors and rules for a silo that stands.
#   # lap_rule: "2004"            # Edition of EN 1992-1-1 that gives the stress of a surveyed lap. One of: 2004, 2023.
#   # measured_geometry: false    # Thicknesses and the depths of the bars were measured, which lowers the partial factors.
#   # reliability_index:          # Reliability index β that sets the partial factors of the materials. New work has 3.8.
#   # steel_variation: 0.045      # Coefficient of variation of the bars' yield strength, for that index. Old steel often has
                                  # more.

# liner:                          # A new concrete liner in a silo that stands.
#   thickness:                    # [m] Thickness of the liner.
#   # concrete: C30/37            # Strength class of its concrete.
#   # steel: B500B                # Grade of its bars. They are given under existing.bars, with part: liner.
#   # cells: []                   # The circular cells. Left out: all.
#   # from_level:                 # [m] Lowest level. Left out: the foot of the storage wall.
#   # to_level:                   # [m] Highest level. Left out: the top of the wall.
#   # cover:                      # [mm] Cover to its bars on the side of the product. Left out: from the exposure class.
#   # interface: rough            # rough (the old face is roughened to 3 mm) or smooth.
#   # dowel_diameter: 12          # [mm] Diameter of the dowels that are bonded into the old wall.
#   # dowel_spacing: 600          # [mm] Their spacing, both ways.

# detailing:                      # Choices for cutting and lapping the bars.
#   # stock_length: 12            # [m] Length of the stock bars, and so of the longest bar.
#   # lift: 4.5                   # [m] Largest height from one lap of the vertical wall bars to the next.
#   # length_step: 0.5            # [m] Bars of varying length are cut in steps of this much, and long ones in multiples of it.
#   # transport_width: 2.75       # [m] Widest bent bar that can be delivered. Curved hoops are cut short enough.
#   # hopper_couplers:            # Couplers join the sloping bars of a cone to the wall. Left out: where the wall is slipformed
                                  # past it.

# sizing:                         # Prices and limits for silofe size.
#   # concrete_price: 150         # Price of a cubic metre of concrete, placed.
#   # steel_price: 1400           # Price of a tonne of bars, cut, bent and fixed.
#   # tendon_price: 4500          # Price of a tonne of tendons, stressed.
#   # step: 0.025                 # [m] Thicknesses are tried in multiples of this.
#   # least_thickness: 0.15       # [m] No part is made thinner than this.
#   # keep: []                    # Parts that keep their thickness: wall, support, hopper, slab, roof or raft. One of: wall,
                                  # support, hopper, slab, roof, raft, liner.

# title_block:                    # Fields of the title block of the drawings and schedules.
#   # office:                     # The design office.
#   # client:                     # The client.
#   # site:                       # Where the silo stands.
#   # job:                        # The office's number for the job.
#   # drawing_prefix: "S-"        # What stands before each sheet's serial number.
#   # first_number: 1             # Serial number of the first sheet.
#   # revision: A                 # Revision of the drawings and the schedule.
#   # date:                       # Date of issue, as it is to be printed. Left out: blank, so that a rerun changes nothing.
#   # status: Preliminary         # Purpose of the issue.
#   # drawn_by:                   # Who prepared the drawings.
#   # checked_by:                 # Who checked them.
#   # approved_by:                # Who approved them.
#   # schedule_template:          # The office's own schedule workbook, relative to the project file. Left out: the built-in one.

# report:                         # Choices for the calculation report.
#   # language: en                # Language of the report: en, pt, or one whose words are in the folder of templates.
#   # templates:                  # Folder whose files replace the report's own templates, styles and words.
#   # verified_clauses:           # Workbook from silofe clauses, in which the office has marked the rules that it verified.

# mesh:                           # The finite element mesh.
#   # size:                       # [m] Largest side of an element. Left out: chosen from the size of the cell and its wall
                                  # thickness.

# assumed: []                     # Keys whose values are assumed rather than known, such as roof.imposed. The report marks them.
