# Treatments of swelling soil. The sources name them without figures, so the parameters are practice.

treatments:
  compensating_cushion:
    name: {en: Compensating sand cushion, uk: Компенсуюча піщана подушка}
    phrase: {en: on a compensating cushion, uk: на компенсуючій подушці}
    run: treatments.cushion:Cushion
    foundations: [strip]
    parameters:
      key: compensating_cushion
      item: sand_fill_m3
      thicknesses_m: [0.6, 1.0, 1.4, 1.8, 2.4, 3.0]
      spread_deg: 30
      widest_bulge_m: 5
      widest_base_m: 1.2
      least_pressure_kpa: 100
      depth_to_width: 1.2
      material: {soil: medium_sand, gamma_kn_m3: 17.7, gamma_s_kn_m3: 26.5, w: 0.1, phi_deg: 35, c_kpa: 1, e_mpa: 30}
    source: {doc: shvets, clause: "7.3", basis: practice}
  pre_swelling:
    name: {en: Soaking of swelling soil before building, uk: Попереднє замочування набрякливого ґрунту}
    phrase: {en: on soil swollen by soaking, uk: на попередньо замоченому набрякливому ґрунті}
    run: conditions.swelling.pre_swelling:PreSwelling
    foundations: [strip, pad, strip_and_pad, cross_strip, raft, ring]
    parameters:
      thicknesses_m: [1.0, 2.0, 3.0, 4.0, 6.0, 8.0]
      hole_spacing_m: 3.0
      margin_m: 3.0
    source: {doc: shvets, clause: "7.3", basis: practice}

items:
  soaking_hole_m: {rate: 0.03, unit: m, name: {en: sand-filled soaking holes, uk: дренажні свердловини для замочування}}
  swollen_soil_m3: {rate: 0.012, unit: m3, name: {en: swelling soil kept soaked, uk: замочування набрякливого ґрунту}}
