# A frame building on collapsible loess of type I. Leave out whatever you do not know yet:
# the consultation says what it assumed and what to find out. All keys: docs/project-file.md.
format: 1
name: Five-storey frame on loess
site:
  frost_depth_m: 0.9            # normative; or name a city instead: `city: Полтава`
  groundwater_depth_m: 14       # or `none`
  wetting: possible             # or `excluded`
  seismic_intensity: 5          # of the region
  undermining: none             # a hazard that is left out is assumed absent, and asked about
  karst: none
  slope: none
  neighbours: none
  layers:                       # from the surface down
    - {name: Topsoil, soil: topsoil, thickness_m: 0.6, gamma_kn_m3: 16}
    - name: Loess loam
      soil: loam
      origin: loess
      thickness_m: 6.4
      gamma_kn_m3: 16.8         # unit weight, not density
      gamma_s_kn_m3: 26.9       # of the particles
      w: 0.14                   # water content, liquid and plastic limits, as fractions
      w_l: 0.29
      w_p: 0.19
      phi_deg: 22
      c_kpa: 24
      e_mpa: 14
      saturated: {phi_deg: 17, c_kpa: 11, e_mpa: 6}
      collapse:                 # pairs of pressure in kPa and collapse strain; or `none`
        p_sl_kpa: 110
        strain: [[100, 0.008], [200, 0.026], [300, 0.041]]
    # With no phi_deg, c_kpa and e_mpa, the norm's tables supply them where they apply.
    - {name: Sand, soil: medium_sand, thickness_m: 13, gamma_kn_m3: 19.2, gamma_s_kn_m3: 26.6, w: 0.12}
building:
  structure: rc_frame           # steel_frame, brick, brick_reinforced, panel, tower, ...
  length_m: 36
  width_m: 12
  height_m: 16
  basement_depth_m: 0
  heated: true
  consequence_class: CC2
supports:
  - name: C1
    kind: column                # or wall (loads per metre, with `length_m`), thrust, tower
    n_kn: 1200                  # service loads at the top of the foundation
    m_knm: 80
    h_kn: 0
    count: 21
    spacing_m: 6
    # To check sizes of your own instead of searching:
    # trial:
    #   pad: {b_m: 2.4, l_m: 2.4, depth_m: 1.8}
    #   driven_pile: {side_m: 0.3, cap_depth_m: 1.5, tip_depth_m: 9.5}
