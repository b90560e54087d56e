# Hydraulic fill. Its settlement, and its drag on piles, follow the rules of fill.yaml.

hazards:
  hydraulic_fill:
    name: {en: Hydraulic fill, uk: Намивні ґрунти}
    values: [fill.thickness_m, fill.unsettled_m]

facts:
  fill.hydraulic_under_water_m: {unit: m, label: {en: hydraulic fill below the groundwater, uk: товщина намивних ґрунтів нижче рівня підземних вод}}

rules:
  - id: hydraulic_fill.found
    when: {layer.fill.kind: hydraulic}
    then: {hazard: hydraulic_fill, mark: made_ground}
    source: {doc: dbn, clause: "9.6.6", basis: norm}
    note:
      en: Table 9.1 has no hydraulic fill; it is given the settling time of a spoil heap.
      uk: У таблиці 9.1 намивних ґрунтів немає; тривалість самоущільнення прийнято як для відвалів.
    because:
      en: "“{layer.name}” is hydraulic fill, {layer.thickness_m} m thick: layered, changing with time, and sensitive to vibration."
      uk: "Шар «{layer.name}» — намивний ґрунт завтовшки {layer.thickness_m} м: він шаруватий, змінюється з часом і чутливий до вібрації."
    examples:
      fires: {layer.fill.kind: hydraulic}
      holds: {layer.fill.kind: engineered}

  - id: hydraulic_fill.changes-with-time
    when: {variant.bearing_hydraulic_fill: true}
    then: {measures: [fill_sounding]}
    source: {doc: dbn, clause: "9.6.6", basis: practice}
    because:
      en: Hydraulic fill varies in depth and plan, and changes with time and the water level; sound it shortly before building.
      uk: Намивний ґрунт мінливий за глибиною і в плані та змінюється з часом і рівнем води; виконайте зондування незадовго до будівництва.
    examples:
      fires: {variant.bearing_hydraulic_fill: true}
      holds: {variant.bearing_hydraulic_fill: false}

  - id: hydraulic_fill.vibration
    when: {variant.dynamic: true, fill.hydraulic_under_water_m: {above: 0}}
    then: {advise: true, measures: [monitoring]}
    source: {doc: dbn, clause: "9.6.6", basis: practice}
    because:
      en: Blows or vibration may liquefy and settle the {fill.hydraulic_under_water_m} m of hydraulic fill below the water; finish them before building nearby.
      uk: Удари й вібрація можуть розрідити й доущільнити {fill.hydraulic_under_water_m} м обводненого намивного ґрунту; завершіть ці роботи до зведення сусідніх конструкцій.
    examples:
      fires: {variant.dynamic: true, fill.hydraulic_under_water_m: 0.1}
      holds: [{variant.dynamic: false}, {fill.hydraulic_under_water_m: 0}]

  - id: hydraulic_fill.earthquake
    when: {hazard.seismic: true, fill.hydraulic_under_water_m: {above: 0}, variant.below_hydraulic_fill: true}
    then:
      verdict: undecided
      ask:
        field: site.layers
        text:
          en: Have the hydraulic fill assessed for liquefaction (sounding, cyclic tests).
          uk: Замовте оцінку можливості розрідження намивного ґрунту (зондування, циклічні випробування).
    source: {doc: dbn, clause: "9.6.6", basis: practice}
    because:
      en: An earthquake may liquefy the saturated hydraulic fill under the foundation.
      uk: Землетрус може розрідити водонасичений намивний ґрунт під фундаментом.
    examples:
      fires: {hazard.seismic: true, fill.hydraulic_under_water_m: 0.1, variant.below_hydraulic_fill: true}
      holds: [{hazard.seismic: false}, {fill.hydraulic_under_water_m: 0}]

  - id: hydraulic_fill.over-organic
    when: {hazard.hydraulic_fill: true, fill.over_organic: true}
    then: {advise: true, measures: [flexible_services]}
    source: {doc: dbn, clause: "9.6.7", basis: practice}
    because:
      en: Organic soil lies under the hydraulic fill, so the requirements for both apply. Until it consolidates, the whole site sinks, with its roads and services.
      uk: Під намивним ґрунтом залягає біогенний, тому діють вимоги до обох. До завершення його консолідації осідає вся територія разом із дорогами й мережами.
    examples:
      fires: {hazard.hydraulic_fill: true, fill.over_organic: true}
      holds: {fill.over_organic: false}

  - id: hydraulic_fill.pads-over-organic
    when: {hazard.hydraulic_fill: true, fill.over_organic: true, variant.family: shallow, variant.continuous: false, variant.below_hydraulic_fill: true, variant.below_organic: true}
    then: reject
    source: {basis: practice}
    note:
      en: "The ban is that of SP 22.13330.2016, 6.7.11, which is not in force in Ukraine."
      uk: "Заборону взято із СП 22.13330.2016, 6.7.11, який в Україні не чинний."
    because:
      en: "Hydraulic fill over organic soil sinks unevenly, and separate footings cannot even that out."
      uk: "Намив на біогенному ґрунті осідає нерівномірно, а окремі фундаменти не здатні цього вирівняти."
    examples:
      fires: {hazard.hydraulic_fill: true, fill.over_organic: true, variant.family: shallow, variant.continuous: false, variant.below_hydraulic_fill: true, variant.below_organic: true}
      holds: [{variant.continuous: true}, {variant.below_organic: false}]
