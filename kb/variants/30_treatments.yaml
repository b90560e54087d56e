# The values of compacted soil are targets (Е.7), chosen at or below tables В.1-В.3 for the same void ratio.

treatments:
  soil_cushion:
    name: {en: Soil cushion, uk: Ґрунтова подушка}
    phrase: {en: on a soil cushion, uk: на ґрунтовій подушці}
    run: treatments.cushion:Cushion
    foundations: &shallow [strip, pad, strip_and_pad, raft]
    parameters:
      key: soil_cushion
      item: soil_fill_m3
      thicknesses_m: [1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 5.0]
      spread_deg: 22
      widest_bulge_m: 5
      material: {soil: loam, gamma_kn_m3: 19.3, gamma_s_kn_m3: 27.0, w: 0.18, liquidity_index: 0.5, phi_deg: 22, c_kpa: 25, e_mpa: 15, collapse: none}
    source: {doc: shvets, clause: "6.2", basis: textbook}
  sand_cushion:
    name: {en: Sand cushion, uk: Піщана подушка}
    phrase: {en: on a sand cushion, uk: на піщаній подушці}
    run: treatments.cushion:Cushion
    foundations: *shallow
    parameters:
      key: sand_cushion
      item: sand_fill_m3
      thicknesses_m: [0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0]
      spread_deg: 30
      widest_bulge_m: 5
      material: {soil: medium_sand, gamma_kn_m3: 17.7, gamma_s_kn_m3: 26.5, w: 0.1, phi_deg: 35, c_kpa: 1, e_mpa: 30}
    source: {doc: shvets, clause: "6.2", basis: textbook}
  heavy_tamping:
    name: {en: Heavy tamping, uk: Ущільнення важкими трамбівками}
    phrase: {en: on a tamped base, uk: на утрамбованій основі}
    run: treatments.tamping:Tamping
    foundations: *shallow
    traits: {dynamic: true}
    parameters:
      thicknesses_m: [1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 5.0]  # within table 6.1
      removes: [collapsible]
      targets:
        sandy_loam: {void_ratio: 0.65, gamma_kn_m3: 18.8, gamma_s_kn_m3: 26.8, liquidity_index: 0.5, phi_deg: 24, c_kpa: 13, e_mpa: 15}
        loam: {void_ratio: 0.65, gamma_kn_m3: 19.3, gamma_s_kn_m3: 27.0, liquidity_index: 0.5, phi_deg: 22, c_kpa: 25, e_mpa: 15}
        clay: {void_ratio: 0.75, gamma_kn_m3: 19.0, gamma_s_kn_m3: 27.3, liquidity_index: 0.5, phi_deg: 17, c_kpa: 40, e_mpa: 15}
        gravelly_sand: {void_ratio: 0.65, gamma_kn_m3: 17.7, gamma_s_kn_m3: 26.5, phi_deg: 38, c_kpa: 0, e_mpa: 30}
        coarse_sand: {void_ratio: 0.65, gamma_kn_m3: 17.7, gamma_s_kn_m3: 26.5, phi_deg: 38, c_kpa: 0, e_mpa: 30}
        medium_sand: {void_ratio: 0.65, gamma_kn_m3: 17.7, gamma_s_kn_m3: 26.5, phi_deg: 35, c_kpa: 1, e_mpa: 30}
        fine_sand: {void_ratio: 0.65, gamma_kn_m3: 17.7, gamma_s_kn_m3: 26.5, phi_deg: 32, c_kpa: 2, e_mpa: 28}
        silty_sand: {void_ratio: 0.65, gamma_kn_m3: 18.0, gamma_s_kn_m3: 26.6, phi_deg: 30, c_kpa: 4, e_mpa: 18}
    source: {doc: shvets, clause: "6.1", basis: textbook}
