# Treatments of organic soil, fill and swelling soil. Figures with no source beside them are practice.

treatments:
  replacement:
    name: {en: Replacement of the soil, uk: Заміна ґрунту}
    phrase: {en: on replaced soil, uk: на заміненому ґрунті}
    run: treatments.replacement:Replacement
    foundations: &shallow [strip, pad, strip_and_pad, cross_strip, raft, ring]
    parameters:
      key: replacement
      item: sand_fill_m3
      removes: [organic, made_ground, swelling]
      drill_to_m: 5  # bad soil that runs past the borehole further under the base than this is not worth drilling through
      spread_deg: 35
      widest_bulge_m: 5
      material: &sand {soil: medium_sand, gamma_kn_m3: 17.7, gamma_s_kn_m3: 26.5, w: 0.1, phi_deg: 35, c_kpa: 1, e_mpa: 30}
      loam: {soil: loam, gamma_kn_m3: 19.3, gamma_s_kn_m3: 27.0, w: 0.18, liquidity_index: 0.5, phi_deg: 22, c_kpa: 25, e_mpa: 15, collapse: none, swelling: none}
    execution:
      en: Dig the bad soil out to its bottom, have the pit's floor inspected, and fill it in layers of 0.2-0.3 m, testing the density of each.
      uk: Вийняти непридатний ґрунт на всю товщину, оглянути дно котловану й заповнити його шарами по 0,2–0,3 м із контролем щільності кожного.
    source: {doc: shvets, clause: "7.3, 7.4, 7.7", basis: practice}
  surcharge_drains:
    name: {en: Surcharge with vertical drains, uk: Привантаження з вертикальними дренами}
    phrase: {en: on preloaded soil, uk: на обтиснутій привантаженням основі}
    run: treatments.surcharge:Surcharge
    foundations: *shallow
    parameters:
      gamma_kn_m3: 18  # of the embankment
      highest_m: 6
      most_stages: 4
      days: 365
      modulus_gain: 3  # on reloading; note 1 to Д.1 allows 5
      drains_above_m: 3  # of organic soil (Shvets et al. 2012, 7.4)
      spacings_m: [0.5, 3.0, 0.1]  # first, last, step; the range is from the same section
      drain_m: 0.05  # equivalent diameter of a band drain
      blanket_m: 0.5
      pad_m: 1.0
      material: *sand
    execution:
      en: Lay a sand blanket, install band drains on a triangular grid, and raise the embankment in stages. Take it off once settlement plates show 90 % consolidation, and test the soil again.
      uk: Відсипати піщаний дренувальний шар, занурити стрічкові дрени за трикутною сіткою і звести насип ступенями. Зняти його, коли марки покажуть 90 % консолідації, і повторно випробувати ґрунт.
    source: {doc: shvets, clause: "6.3, 7.4", basis: practice}
