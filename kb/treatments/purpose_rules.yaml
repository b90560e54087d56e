# Which soil is worth a deep treatment, and which treatments have a purpose on the site.

marks:
  loose_sand: {en: loose sand, uk: пухкий пісок}
  weak_clay: {en: weak clayey soil, uk: слабкий глинистий ґрунт}

facts:
  variant.deep_treatment: {type: flag, label: {en: the ground is treated through a grid of holes, uk: глибинна підготовка основи через сітку свердловин}}
  improvable.soil_piles_m: {unit: m, label: {en: soil suited to soil piles, uk: "товщина ґрунтів, придатних для ґрунтових паль"}}
  improvable.sand_piles_m: {unit: m, label: {en: soil suited to sand piles, uk: "товщина ґрунтів, придатних для піщаних паль"}}
  improvable.vibro_compaction_m: {unit: m, label: {en: soil suited to vibro-compaction, uk: "товщина ґрунтів, придатних для віброущільнення"}}
  improvable.pre_wetting_m: {unit: m, label: {en: soil suited to pre-wetting, uk: "товщина ґрунтів, придатних для замочування"}}
  improvable.pre_wetting_blasts_m: {unit: m, label: {en: soil suited to wetting with blasts, uk: "товщина ґрунтів, придатних для замочування з вибухами"}}
  improvable.rammed_stone_m: {unit: m, label: {en: soil suited to rammed stone, uk: "товщина ґрунтів, придатних для втрамбовування щебеню"}}
  improvable.soil_cement_columns_m: {unit: m, label: {en: soil suited to soil-cement columns, uk: "товщина ґрунтів, придатних для ґрунтоцементних елементів"}}
  improvable.silicatisation_m: {unit: m, label: {en: soil suited to silicatisation, uk: "товщина ґрунтів, придатних для силікатизації"}}
  improvable.resin_grouting_m: {unit: m, label: {en: soil suited to resin grouting, uk: "товщина ґрунтів, придатних для смолізації"}}
  improvable.cement_grouting_m: {unit: m, label: {en: soil suited to cement grouting, uk: "товщина ґрунтів, придатних для цементації"}}
  improvable.thermal_fixing_m: {unit: m, label: {en: soil suited to thermal fixing, uk: "товщина ґрунтів, придатних для термічного закріплення"}}
  improvable.electrochemical_fixing_m: {unit: m, label: {en: soil suited to electrochemical fixing, uk: "товщина ґрунтів, придатних для електрохімічного закріплення"}}

rules:
  - id: treatment.loose-sand
    when: {layer.density: loose}
    then: {mark: loose_sand}
    source: {doc: shvets, clause: "6.1", basis: textbook}
    because:
      en: "“{layer.name}” is loose sand, which can be compacted or fixed."
      uk: Шар «{layer.name}» — пухкий пісок, який можна ущільнити або закріпити.
    examples: {fires: {layer.density: loose}, holds: {layer.density: medium}}

  - id: treatment.weak-clay
    when: {layer.soil: [sandy_loam, loam, clay], layer.e_mpa: {at_most: 7}}
    then: {mark: weak_clay}
    source: {basis: practice}
    because:
      en: "“{layer.name}” is compressible enough to be worth improving (modulus {layer.e_mpa:.1f} MPa, 7 or less)."
      uk: Шар «{layer.name}» настільки стисливий, що його доцільно покращити (модуль деформації {layer.e_mpa:.1f} МПа, не більше 7).
    examples: {fires: {layer.soil: clay, layer.e_mpa: 7}, holds: [{layer.e_mpa: 7.1}, {layer.soil: peat}]}

  - id: treatment.survey
    when: {site.borehole_depth_m: {above: 0}}
    then: {demand: [improvable_soil]}
    source: {doc: dbn, clause: "15.13", basis: norm}
    because:
      en: A treatment is chosen for the soil that the site has.
      uk: Спосіб підготовки основи обирають за ґрунтовими умовами майданчика.
    examples: {fires: {site.borehole_depth_m: 15}, holds: {site.borehole_depth_m: 0}}

  - id: treatment.no-soil-for-soil-piles
    when: {variant.treatment: soil_piles, improvable.soil_piles_m: {at_most: 0}}
    then: not_applicable
    source: {doc: shvets, clause: "6.1", basis: textbook}
    because:
      en: Soil piles compact collapsible soil and fill; no such soil that would take this treatment was found under the building.
      uk: Ґрунтовими палями ущільнюють просідаючі й насипні ґрунти; придатних для цього ґрунтів під будівлею не виявлено.
    examples: {fires: {variant.treatment: soil_piles, improvable.soil_piles_m: 0}, holds: {improvable.soil_piles_m: 0.1}}

  - id: treatment.no-soil-for-sand-piles
    when: {variant.treatment: sand_piles, improvable.sand_piles_m: {at_most: 0}}
    then: not_applicable
    source: {doc: shvets, clause: "6.1", basis: practice}
    because:
      en: Sand piles improve loose sand and weak clayey soil; no such soil that would take this treatment was found under the building.
      uk: Піщаними палями ущільнюють пухкі піски й слабкі глинисті ґрунти; придатних для цього ґрунтів під будівлею не виявлено.
    examples: {fires: {variant.treatment: sand_piles, improvable.sand_piles_m: 0}, holds: {improvable.sand_piles_m: 0.1}}

  - id: treatment.no-soil-for-vibro-compaction
    when: {variant.treatment: vibro_compaction, improvable.vibro_compaction_m: {at_most: 0}}
    then: not_applicable
    source: {doc: shvets, clause: "6.1", basis: practice}
    because:
      en: Vibration compacts loose sand that is not silty; no such soil that would take this treatment was found under the building.
      uk: Вібрацією ущільнюють пухкі піски, крім пилуватих; придатних для цього ґрунтів під будівлею не виявлено.
    examples: {fires: {variant.treatment: vibro_compaction, improvable.vibro_compaction_m: 0}, holds: {improvable.vibro_compaction_m: 0.1}}

  - id: treatment.no-soil-for-pre-wetting
    when: {variant.treatment: pre_wetting, improvable.pre_wetting_m: {at_most: 0}}
    then: not_applicable
    source: {doc: shvets, clause: "7.2", basis: textbook}
    because:
      en: Pre-wetting is for collapsible soil; no such soil that would take this treatment was found under the building.
      uk: Попереднє замочування застосовують у просідаючих ґрунтах; придатних для цього ґрунтів під будівлею не виявлено.
    examples: {fires: {variant.treatment: pre_wetting, improvable.pre_wetting_m: 0}, holds: {improvable.pre_wetting_m: 0.1}}

  - id: treatment.no-soil-for-pre-wetting-blasts
    when: {variant.treatment: pre_wetting_blasts, improvable.pre_wetting_blasts_m: {at_most: 0}}
    then: not_applicable
    source: {doc: shvets, clause: "7.2", basis: textbook}
    because:
      en: Wetting with blasts is for collapsible soil; no such soil that would take this treatment was found under the building.
      uk: Замочування з вибухами застосовують у просідаючих ґрунтах; придатних для цього ґрунтів під будівлею не виявлено.
    examples: {fires: {variant.treatment: pre_wetting_blasts, improvable.pre_wetting_blasts_m: 0}, holds: {improvable.pre_wetting_blasts_m: 0.1}}

  - id: treatment.no-soil-for-rammed-stone
    when: {variant.treatment: rammed_stone, improvable.rammed_stone_m: {at_most: 0}}
    then: not_applicable
    source: {doc: shvets, clause: "6.1", basis: textbook}
    because:
      en: Stone is rammed into weak clayey or organic soil; no such soil that would take this treatment was found under the building.
      uk: Щебінь утрамбовують у слабкі глинисті або біогенні ґрунти; придатних для цього ґрунтів під будівлею не виявлено.
    examples: {fires: {variant.treatment: rammed_stone, improvable.rammed_stone_m: 0}, holds: {improvable.rammed_stone_m: 0.1}}

  - id: treatment.no-soil-for-soil-cement-columns
    when: {variant.treatment: soil_cement_columns, improvable.soil_cement_columns_m: {at_most: 0}}
    then: not_applicable
    source: {doc: shvets, clause: "6.3", basis: practice}
    because:
      en: Soil-cement columns reinforce collapsible, loose, weak or peaty soil and recent fill; no such soil that would take this treatment was found under the building.
      uk: Ґрунтоцементними елементами армують просідаючі, пухкі, слабкі, заторфовані й незлежані насипні ґрунти; придатних для цього ґрунтів під будівлею не виявлено.
    examples: {fires: {variant.treatment: soil_cement_columns, improvable.soil_cement_columns_m: 0}, holds: {improvable.soil_cement_columns_m: 0.1}}

  - id: treatment.no-soil-for-silicatisation
    when: {variant.treatment: silicatisation, improvable.silicatisation_m: {at_most: 0}}
    then: not_applicable
    source: {doc: shvets, clause: "6.3", basis: practice}
    because:
      en: Silicatisation fixes collapsible soil and loose sand; no such soil that would take this treatment was found under the building.
      uk: Силікатизацією закріплюють просідаючі ґрунти й пухкі піски; придатних для цього ґрунтів під будівлею не виявлено.
    examples: {fires: {variant.treatment: silicatisation, improvable.silicatisation_m: 0}, holds: {improvable.silicatisation_m: 0.1}}

  - id: treatment.no-soil-for-resin-grouting
    when: {variant.treatment: resin_grouting, improvable.resin_grouting_m: {at_most: 0}}
    then: not_applicable
    source: {doc: shvets, clause: "6.3", basis: practice}
    because:
      en: Resin fixes loose sand; no such soil that would take this treatment was found under the building.
      uk: Смолізацією закріплюють пухкі піски; придатних для цього ґрунтів під будівлею не виявлено.
    examples: {fires: {variant.treatment: resin_grouting, improvable.resin_grouting_m: 0}, holds: {improvable.resin_grouting_m: 0.1}}

  - id: treatment.no-soil-for-cement-grouting
    when: {variant.treatment: cement_grouting, improvable.cement_grouting_m: {at_most: 0}}
    then: not_applicable
    source: {doc: shvets, clause: "6.3", basis: practice}
    because:
      en: Cement grout fixes loose coarse or gravelly sand and coarse fill; no such soil that would take this treatment was found under the building.
      uk: Цементацією закріплюють пухкі крупні й гравелисті піски та великоуламкові насипи; придатних для цього ґрунтів під будівлею не виявлено.
    examples: {fires: {variant.treatment: cement_grouting, improvable.cement_grouting_m: 0}, holds: {improvable.cement_grouting_m: 0.1}}

  - id: treatment.no-soil-for-thermal-fixing
    when: {variant.treatment: thermal_fixing, improvable.thermal_fixing_m: {at_most: 0}}
    then: not_applicable
    source: {doc: shvets, clause: "6.3", basis: textbook}
    because:
      en: Firing fixes collapsible clayey soil; no such soil that would take this treatment was found under the building.
      uk: Випалюванням закріплюють просідаючі глинисті ґрунти; придатних для цього ґрунтів під будівлею не виявлено.
    examples: {fires: {variant.treatment: thermal_fixing, improvable.thermal_fixing_m: 0}, holds: {improvable.thermal_fixing_m: 0.1}}

  - id: treatment.no-soil-for-electrochemical-fixing
    when: {variant.treatment: electrochemical_fixing, improvable.electrochemical_fixing_m: {at_most: 0}}
    then: not_applicable
    source: {doc: shvets, clause: "6.3", basis: textbook}
    because:
      en: Electrochemical fixing is for weak clayey soil; no such soil that would take this treatment was found under the building.
      uk: Електрохімічно закріплюють слабкі глинисті ґрунти; придатних для цього ґрунтів під будівлею не виявлено.
    examples: {fires: {variant.treatment: electrochemical_fixing, improvable.electrochemical_fixing_m: 0}, holds: {improvable.electrochemical_fixing_m: 0.1}}

  - id: treatment.nothing-under-base
    when: {variant.deep_treatment: true, variant.target_m: 0}
    then: not_applicable
    source: {doc: dbn, clause: "15.1", basis: practice}
    because:
      en: No soil that this treatment improves lies in the treated depth under the base.
      uk: У зоні підготовки під підошвою немає ґрунту, який покращує цей спосіб.
    examples: {fires: {variant.deep_treatment: true, variant.target_m: 0}, holds: {variant.target_m: 0.1}}

  - id: treatment.no-own-collapse
    when: {variant.treatment: [pre_wetting, thermal_fixing], hazard.collapsible.class: I}
    then: not_applicable
    source: {doc: shvets, clause: "6.3, 7.2", basis: practice}
    because:
      en: This treatment is for type II ground, which collapses under its own weight; here the ground is of type I.
      uk: Цей спосіб призначено для ґрунтових умов II типу, що просідають від власної ваги, а тут умови I типу.
    examples: {fires: {variant.treatment: pre_wetting, hazard.collapsible.class: I}, holds: {hazard.collapsible.class: II}}

  - id: treatment.kept-dry
    when: {variant.treatment: [pre_wetting, pre_wetting_blasts], site.wetting: excluded}
    then: not_applicable
    source: {basis: practice}
    because:
      en: The project keeps the ground dry, so there is no reason to soak it.
      uk: Проєкт виключає замочування ґрунтів, тому замочувати їх заздалегідь немає потреби.
    examples: {fires: {variant.treatment: pre_wetting, site.wetting: excluded}, holds: {site.wetting: possible}}
