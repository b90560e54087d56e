# Two levels below the water in river sand, which cannot be drained for good: one slab holds the water down.
format: 1
name: Underground car park in river sand
site:
  frost_depth_m: 0.9
  groundwater_depth_m: 2
  flooding: {forecast_depth_m: 1.5}
  aggressive_water: false
  seismic_intensity: 5
  undermining: none
  karst: none
  slope: none
  neighbours: none
  layers:
    - {name: Topsoil, soil: topsoil, thickness_m: 0.4, gamma_kn_m3: 15}
    - {name: Fine sand, soil: fine_sand, origin: alluvial, thickness_m: 12, gamma_kn_m3: 19.6, gamma_s_kn_m3: 26.5,
       w: 0.23, phi_deg: 31, c_kpa: 1, e_mpa: 25, permeability_m_day: 8}
    - {name: Dense sand, soil: medium_sand, origin: alluvial, thickness_m: 32.6, gamma_kn_m3: 20.5, gamma_s_kn_m3: 26.5,
       w: 0.19, phi_deg: 36, c_kpa: 2, e_mpa: 42, permeability_m_day: 20}
building:
  structure: monolithic
  storeys: 1
  use: parking
  length_m: 45
  width_m: 30
  height_m: 3
  basement_depth_m: 7
  heated: false
  consequence_class: CC2
supports:
  - {name: Inner columns, kind: column, n_kn: 2600, m_knm: 0, h_kn: 0, count: 15, spacing_m: 7.5}
  - {name: Outer walls, kind: wall, n_kn: 220, m_knm: 0, h_kn: 0, length_m: 150}
