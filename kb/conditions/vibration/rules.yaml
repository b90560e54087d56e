# Vibration from traffic, machines or quarries (7.15 of the textbook). A layer that may creep is marked with the hazard.

hazards:
  vibration:
    name: {en: Man-made vibration, uk: Техногенні динамічні впливи}

facts:
  site.vibration_data: {type: word, words: [given, none, missing], label: {en: "man-made vibration", uk: "техногенна вібрація"}}
  site.vibration.source: {type: word, words: [traffic, railway, metro, machines, quarry], label: {en: "source of vibration", uk: "джерело вібрації"}}
  site.vibration.creep_excluded: {type: flag, label: {en: "tests rule out creep under vibration", uk: "випробування виключають віброповзучість"}}

rules:
  - id: vibration.named
    when: {site.vibration_data: given}
    then: {hazard: vibration, measures: [vibration_survey]}
    source: {doc: dbn, clause: "11.1.1, 11.1.4, 11.1.5", basis: norm}
    because:
      en: "The site is shaken by {site.vibration.source}. The amplitudes are measured and compared with the limits for the building and its people."
      uk: "На майданчик діє вібрація, джерело якої — {site.vibration.source}. Амплітуди коливань вимірюють і порівнюють із граничними для будівлі та людей."
    examples:
      fires: {site.vibration_data: given}
      holds: [{site.vibration_data: none}]

  - id: vibration.wet-fine-sand
    when: {site.vibration.creep_excluded: false, layer.soil: [fine_sand, silty_sand], layer.reaches_water: true}
    then: {hazard: vibration}
    source: {doc: dbn, clause: "11.1.11", basis: norm}
    because:
      en: "“{layer.name}” is saturated fine or silty sand, which may loosen or creep under vibration."
      uk: "Шар «{layer.name}» — водонасичений дрібний або пилуватий пісок, який від вібрації може розущільнюватися або повзти."
    examples:
      fires: {site.vibration.creep_excluded: false, layer.soil: fine_sand, layer.reaches_water: true}
      holds: [{site.vibration.creep_excluded: true}, {layer.soil: medium_sand}, {layer.reaches_water: false}]

  - id: vibration.loose-sand
    when: {site.vibration.creep_excluded: false, layer.density: loose}
    then: {hazard: vibration}
    source: {doc: dbn, clause: "11.1.2", basis: practice}
    because:
      en: "“{layer.name}” is loose sand, which settles when shaken."
      uk: "Шар «{layer.name}» — пухкий пісок, який осідає від вібрації."
    examples:
      fires: {site.vibration.creep_excluded: false, layer.density: loose}
      holds: [{site.vibration.creep_excluded: true}, {layer.density: medium}]

  - id: vibration.creep
    when: {hazard.vibration: true, variant.below_vibration: true}
    then:
      verdict: undecided
      ask:
        field: "site.vibration.creep_excluded"
        text:
          en: "Test the sand under vibration of the measured frequencies, and confirm that it does not settle or creep."
          uk: "Випробуйте пісок вібрацією з виміряними частотами й підтвердьте, що він не осідає і не повзе."
    source: {doc: dbn, clause: "11.1.8, 11.1.11", basis: practice}
    because:
      en: "Below {variant.level_m} m lies sand whose settlement under vibration only tests can give."
      uk: "Нижче {variant.level_m} м залягає пісок, осідання якого від вібрації можна визначити лише випробуваннями."
    examples:
      fires: {hazard.vibration: true, variant.below_vibration: true}
      holds: [{variant.below_vibration: false}]

  - id: vibration.metro
    when: {site.vibration.source: [metro, machines]}
    then: {measures: [vibration_isolation]}
    source: {doc: dbn, clause: "11.1.9, 11.1.14", basis: norm}
    because:
      en: "Vibration is reduced at its source, or the building is isolated from it."
      uk: "Вібрацію зменшують у джерелі або ізолюють від неї будівлю."
    examples:
      fires: {site.vibration.source: metro}
      holds: [{site.vibration.source: traffic}]

measures:
  vibration_survey:
    name: {en: "Measurement of the ground's vibration", uk: "Вібраційне обстеження майданчика"}
    cost: {protection: 0.005}
  vibration_isolation:
    name: {en: "Isolation from vibration", uk: "Віброзахист"}
    cost: {protection: 0.03}

messages:
  word.traffic: {en: "road traffic", uk: "автомобільний транспорт"}
  word.railway: {en: "a railway or tram", uk: "залізниця або трамвай"}
  word.metro: {en: "the metro", uk: "метрополітен"}
  word.machines: {en: "machines", uk: "машини й механізми"}
  word.quarry: {en: "quarry blasts", uk: "вибухи в кар’єрі"}
