# What may be done with the foundations of an existing building. Sizes and rates are usual ones (practice).

foundations:
  as_built:
    name: {en: "Existing foundations kept", uk: "Збереження існуючих фундаментів"}
    purpose: strengthening
    family: shallow
    sizer: foundations.strengthening.shallow:KeptFootings
    supports: &all [wall, column, thrust, tower]
    source: {doc: dbn, clause: "11.4.7", basis: norm}
  jacket:
    name: {en: "Concrete jackets", uk: "Залізобетонні обойми"}
    purpose: strengthening
    family: shallow
    sizer: foundations.strengthening.shallow:KeptFootings
    supports: *all
    traits: {strengthened: true}
    execution:
      en: "Open the body in lengths of up to 2 m, grout its voids, and cast a reinforced jacket on both faces, tied through with anchors. The base is not widened."
      uk: "Тіло фундаменту розкривають захватками до 2 м, цементують порожнини й бетонують з обох боків армовану обойму, зв’язану наскрізними анкерами. Підошву не розширюють."
    source: {doc: shvets, clause: "8.3", basis: practice}
  widening:
    name: {en: "Widening with banquettes", uk: "Розширення підошви банкетами"}
    purpose: strengthening
    family: shallow
    sizer: foundations.strengthening.shallow:Widening
    supports: *all
    trial_keys: [b_m]
    traits: {strengthened: true}
    parameters: {narrowest_ledge_m: 0.2, widest_ledge_m: 1.2, step_m: 0.1, gap_m: 0.3}
    execution:
      en: "Dig to the old base in alternate lengths of up to 2 m, never below it. Ram crushed stone into the soil, and cast banquettes keyed to the footing and joined by beams through it. Add the new load only afterwards."
      uk: "Фундамент відкопують через одну захватку завдовжки до 2 м, не нижче підошви. У ґрунт утрамбовують щебінь і бетонують банкети, з’єднані з фундаментом штрабами й наскрізними балками. Нове навантаження прикладають лише після цього."
    source: {doc: manual_a, clause: "4.1, 4.2.1", basis: practice}
  deepening:
    name: {en: "Deepening by underpinning", uk: "Поглиблення підведенням фундаментів"}
    purpose: strengthening
    family: shallow
    sizer: foundations.strengthening.shallow:Deepening
    supports: *all
    trial_keys: [b_m, depth_m]
    traits: {strengthened: true}
    parameters: {deeper_by_m: [0.6, 3.0, 0.6], widest_ledge_m: 1.2, step_m: 0.1, gap_m: 0.3}
    execution:
      en: "Dig shored pits about 1 m long under the old base, in a staggered order, and concrete and wedge each before the next is opened. Columns are propped meanwhile."
      uk: "Під підошвою в шаховому порядку відривають закріплені шурфи завдовжки близько 1 м; кожен бетонують і розклинюють до розкриття наступного. Колони на цей час вивішують."
    source: {doc: shvets, clause: "8.3", basis: practice}
  inserted_slab:
    name: {en: "Slab under the building", uk: "Підведення суцільної плити"}
    purpose: strengthening
    family: shallow
    sizer: foundations.strengthening.shallow:Slabs
    supports: *all
    trial_keys: [b_m, l_m]
    traits: {strengthened: true, slab: true, continuous: true}
    parameters: {overhangs_m: [0.5, 1.0, 1.5], tower_overhangs_m: [0.5, 1.0, 2.0, 3.0]}
    execution:
      en: "Take up the floors, and cast the slab bay by bay at the level of the old bases, keyed into them. The lowest storey is out of use meanwhile."
      uk: "Підлоги розбирають і ділянками бетонують плиту на рівні існуючих підошов, заводячи її в штраби. Нижній поверх на цей час виводять з експлуатації."
    source: {doc: dbn, clause: "11.4.4", basis: practice}
  relieving_micropiles:
    name: {en: "Micropiles that share the load", uk: "Буроін’єкційні палі на частину навантаження"}
    purpose: strengthening
    family: pile
    sizer: foundations.strengthening.piles:UnderpinningPiles
    supports: *all
    trial_keys: [diameter_m, cap_depth_m, tip_depth_m]
    traits: {strengthened: true, cast: true, bored: true, shares_load: true}
    parameters: &micropiles
      pile: foundations.strengthening.piles:UnderpinningMicropile
      sections: [[0.2, 6, 14], [0.25, 6, 22]]  # diameter, shortest, longest
      step_m: 2
      socket_m: 0.5
      rig_limits_m: [0.25, 25]
      concrete_mpa: 14.5
      steel_ratio: 0.015
      rigs: 0.5
    execution:
      en: "A small rig drills through the ledges of the old footing, one pile in three at a time; each hole is reinforced and grouted under pressure. The heads are fixed in the footing or in a new cap."
      uk: "Малогабаритна установка бурить свердловини крізь уступи існуючого фундаменту, одночасно лише кожну третю; їх армують і опресовують розчином. Голови паль закладають у фундамент або новий ростверк."
    source: {doc: manual_a, clause: "4.1", basis: practice}
  underpinning_micropiles:
    name: {en: "Micropiles that take the whole load", uk: "Буроін’єкційні палі на повне навантаження"}
    purpose: strengthening
    family: pile
    sizer: foundations.strengthening.piles:UnderpinningPiles
    supports: *all
    trial_keys: [diameter_m, cap_depth_m, tip_depth_m]
    traits: {strengthened: true, cast: true, bored: true}
    parameters: *micropiles
    execution:
      en: "A small rig drills through the ledges of the old footing, one pile in three at a time; each hole is reinforced and grouted under pressure. The heads are fixed in the footing or in a new cap."
      uk: "Малогабаритна установка бурить свердловини крізь уступи існуючого фундаменту, одночасно лише кожну третю; їх армують і опресовують розчином. Голови паль закладають у фундамент або новий ростверк."
    source: {doc: shvets, clause: "8.3", basis: practice}
  relieving_jacked_piles:
    name: {en: "Jacked piles that share the load", uk: "Вдавлювані палі на частину навантаження"}
    purpose: strengthening
    family: pile
    sizer: foundations.strengthening.piles:UnderpinningPiles
    supports: *all
    trial_keys: [side_m, cap_depth_m, tip_depth_m]
    traits: {strengthened: true, driven: true, shares_load: true}
    parameters: &segments
      pile: foundations.strengthening.piles:SegmentPile
      sections: [[0.2, 4, 14], [0.3, 4, 20]]
      step_m: 2
      rig_limits_m: [0.3, 25]
      rig_force_kn: 1000
      concrete_mpa: 14.5
      rigs: 0.3
    execution:
      en: "Short segments are jacked down beside the old footing against beams through it, and each pile is wedged while under load. There is no vibration; boulders and dense sand stop the piles."
      uk: "Короткі секції вдавлюють поруч з існуючим фундаментом, упираючи домкрат у наскрізні балки, і кожну палю розклинюють під навантаженням. Вібрації немає; валуни й щільний пісок зупиняють палі."
    source: {doc: manual_a, clause: "4.1", basis: practice}
  underpinning_jacked_piles:
    name: {en: "Jacked piles that take the whole load", uk: "Вдавлювані палі на повне навантаження"}
    purpose: strengthening
    family: pile
    sizer: foundations.strengthening.piles:UnderpinningPiles
    supports: *all
    trial_keys: [side_m, cap_depth_m, tip_depth_m]
    traits: {strengthened: true, driven: true}
    parameters: *segments
    execution:
      en: "Short segments are jacked down beside the old footing against beams through it, and each pile is wedged while under load. There is no vibration; boulders and dense sand stop the piles."
      uk: "Короткі секції вдавлюють поруч з існуючим фундаментом, упираючи домкрат у наскрізні балки, і кожну палю розклинюють під навантаженням. Вібрації немає; валуни й щільний пісок зупиняють палі."
    source: {doc: shvets, clause: "8.3", basis: practice}

items:
  strengthening_concrete_m3: {rate: 1.6, unit: m3, name: {en: "concrete cast against old foundations", uk: "залізобетон підсилення"}}
  underpinning_m3: {rate: 2.6, unit: m3, name: {en: "concrete cast under old foundations, with its pits", uk: "бетон, підведений під існуючі фундаменти, із шурфами"}}
  hand_digging_m3: {rate: 0.15, unit: m3, name: {en: "digging in short lengths beside old foundations", uk: "розроблення ґрунту захватками біля існуючих фундаментів"}}
  needle_beam_m: {rate: 0.15, unit: m, name: {en: "beams and anchors through old foundations", uk: "наскрізні балки й анкери"}}
  body_grouting_m3: {rate: 0.3, unit: m3, name: {en: "grouting of old masonry", uk: "цементація кладки фундаментів"}}
  segment_pile_m: {rate: 0.4, unit: m, name: {en: "piles jacked in segments", uk: "палі, вдавлені секціями"}}
