# Strips, pads and rafts.

rules:
  - id: shallow.depth-and-contact
    when: {variant.family: shallow}
    then: {demand: [founding_depth, lift_off]}
    source: {doc: dbn, clause: "7.1.5, 7.11.4", basis: norm}
    because:
      en: A shallow foundation is checked for its depth and its contact with the soil.
      uk: Для фундаменту мілкого закладання перевіряють глибину закладання і відрив підошви.
    examples: {fires: {variant.family: shallow}, holds: {variant.family: pile}}

  - id: shallow.pressure
    when: {variant.family: shallow, variant.bearing_soil: {not: rock}}
    then: {demand: [pressure, edge_pressure]}
    source: {doc: dbn, clause: "7.6.7", basis: norm}
    because:
      en: The linear method of settlement holds only while the pressure stays within the design resistance.
      uk: Лінійний розрахунок осідань дійсний, лише поки тиск не перевищує розрахункового опору ґрунту.
    examples: {fires: {variant.family: shallow, variant.bearing_soil: loam}, holds: {variant.bearing_soil: rock}}

  - id: shallow.underlying-layers
    when: {variant.family: shallow}
    then: {demand: [weak_layer]}
    source: {doc: dbn, clause: "Е.11", basis: norm}
    because:
      en: The stress on each layer under the base must stay within its design resistance, even under rock.
      uk: Напруження на кожному підстильному шарі не повинно перевищувати його розрахункового опору, навіть під скелею.
    examples: {fires: {variant.family: shallow}, holds: {variant.family: pile}}

  - id: shallow.bearing-capacity
    when: {variant.family: shallow}
    then: {demand: [bearing_capacity]}
    source: {doc: dbn, clause: "7.1.2", basis: norm}
    because:
      en: A base that takes a vertical or horizontal load is checked for bearing capacity.
      uk: Основу, що сприймає вертикальне або горизонтальне навантаження, розраховують за несучою здатністю.
    examples: {fires: {variant.family: shallow}, holds: {variant.family: pile}}

  - id: shallow.unsuitable-soil
    when: {variant.family: shallow, variant.bearing_unsuitable: true}
    then: reject
    source: {doc: shvets, clause: "4.4", basis: practice}
    because:
      en: At {variant.level_m} m the base would rest on “{variant.bearing_name}”, which cannot carry a foundation.
      uk: На глибині {variant.level_m} м підошва спиралася б на шар «{variant.bearing_name}», непридатний як основа.
    examples: {fires: {variant.family: shallow, variant.bearing_unsuitable: true}, holds: {variant.bearing_unsuitable: false}}

  - id: shallow.horizontal-load
    when: {variant.family: shallow, building.shear_ratio: {above: 0}}
    then: {demand: [sliding]}
    source: {doc: dbn, clause: "7.10.1, 7.10.6", basis: norm}
    because:
      en: Under a horizontal load the base is checked for sliding.
      uk: За горизонтального навантаження фундамент розраховують на зсув по підошві.
    examples: {fires: {variant.family: shallow, building.shear_ratio: 0.01}, holds: {building.shear_ratio: 0}}

  - id: shallow.on-rock
    when: {variant.family: shallow, variant.bearing_soil: rock}
    then: {demand: [concrete_pressure]}
    if_unknown: skip
    source: {doc: dbn, clause: "7.1.3", basis: practice}
    because:
      en: "Rock may be stronger than the concrete that stands on it."
      uk: "Скельний ґрунт може бути міцнішим за бетон, що на нього спирається."
    examples:
      fires: {variant.family: shallow, variant.bearing_soil: rock}
      holds: [{variant.bearing_soil: coarse}]

  - id: shallow.loose-sand
    when: {variant.family: shallow, variant.bearing_density: loose}
    then: {measures: [plate_tests]}
    if_unknown: skip
    source: {doc: dbn, clause: "Е.4", basis: norm}
    because:
      en: R of the loose sand “{variant.bearing_name}” must be confirmed by plate tests.
      uk: Розрахунковий опір пухкого піску «{variant.bearing_name}» слід уточнити випробуваннями штампами.
    examples: {fires: {variant.family: shallow, variant.bearing_density: loose}, holds: {variant.bearing_density: medium}}

checks:
  founding_depth:
    name: {en: Founding depth, uk: Глибина закладання}
    unit: m
    fitted: true
    source: {doc: dbn, clause: "7.5.1", basis: norm}
    failure:
      en: "{attempt}: the base must lie at least {value} m deep because of {factor}."
      uk: "{attempt}: з огляду на {factor} підошва має бути на глибині щонайменше {value} м."
  pressure:
    name: {en: Mean pressure, uk: Середній тиск}
    unit: kPa
    source: {doc: dbn, clause: "Е.4", basis: norm}
    failure:
      en: "{attempt}: the mean pressure is {value:.0f} kPa, and the soil's design resistance only {limit:.0f} kPa."
      uk: "{attempt}: середній тиск {value:.0f} кПа перевищує розрахунковий опір ґрунту {limit:.0f} кПа."
  edge_pressure:
    name: {en: Edge pressure, uk: Крайовий тиск}
    unit: kPa
    source: {doc: dbn, clause: "Е.12", basis: norm}
    failure:
      en: "{attempt}: the edge pressure is {value:.0f} kPa against 1.2R = {limit:.0f} kPa."
      uk: "{attempt}: крайовий тиск {value:.0f} кПа перевищує 1,2R = {limit:.0f} кПа."
  corner_pressure:
    name: {en: Corner pressure, uk: Тиск у кутовій точці}
    unit: kPa
    source: {doc: dbn, clause: "Е.12", basis: norm}
    failure:
      en: "{attempt}: the corner pressure is {value:.0f} kPa against 1.5R = {limit:.0f} kPa."
      uk: "{attempt}: тиск у кутовій точці {value:.0f} кПа перевищує 1,5R = {limit:.0f} кПа."
  lift_off:
    name: {en: Lift-off of the base, uk: Відрив підошви}
    unit: kPa
    source: {doc: dbn, clause: "7.11.4", basis: practice}
    failure:
      en: "{attempt}: the base lifts off, since the moment takes {value:.0f} kPa from a mean pressure of {limit:.0f} kPa."
      uk: "{attempt}: підошва відривається від ґрунту, бо момент знімає {value:.0f} кПа за середнього тиску {limit:.0f} кПа."
  weak_layer:
    name: {en: Underlying layer, uk: Підстильний шар}
    unit: kPa
    source: {doc: dbn, clause: "Е.11", basis: norm}
    failure:
      en: "{attempt}: the stress on “{layer}” below is {value:.0f} kPa, and its design resistance only {limit:.0f} kPa."
      uk: "{attempt}: напруження на покрівлі шару «{layer}» {value:.0f} кПа перевищує його розрахунковий опір {limit:.0f} кПа."
  bearing_capacity:
    name: {en: Bearing capacity, uk: Несуча здатність основи}
    unit: kN
    source: {doc: dbn, clause: "7.10.2", basis: norm}
    failure:
      en: "{attempt}: the design load is {value:.0f} kN, and the base may carry {limit:.0f} kN."
      uk: "{attempt}: розрахункове навантаження {value:.0f} кН перевищує допустиме за несучою здатністю {limit:.0f} кН."
  sliding:
    name: {en: Sliding, uk: Зсув по підошві}
    unit: kN
    source: {doc: dbn, clause: "7.10.6", basis: norm}
    failure:
      en: "{attempt}: a horizontal force of {value:.0f} kN slides the base, which holds {limit:.0f} kN."
      uk: "{attempt}: зсувна сила {value:.0f} кН перевищує утримувальну {limit:.0f} кН."
  settlement:
    name: {en: Settlement by itself, uk: Осідання окремого фундаменту}
    unit: cm
    source: {doc: dbn, clause: "7.6.4, И.1", basis: norm}
    failure:
      en: "{attempt}: it settles {bound}{value:.1f} cm{parts}; the building tolerates {limit} cm."
      uk: "{attempt}: осідання становить {bound}{value:.1f} см{parts}; гранично допустиме — {limit} см."
  mutual_settlement:
    name: {en: Settlement under the whole building, uk: Осідання від усієї будівлі}
    unit: cm
    source: {doc: dbn, clause: "Д.6, И.1", basis: norm}
    failure:
      en: "{attempt}: under the load of the whole building it settles {bound}{value:.1f} cm{parts}; the building tolerates {limit} cm."
      uk: "{attempt}: від навантаження всієї будівлі осідання становить {bound}{value:.1f} см{parts}; гранично допустиме — {limit} см."
  differential_settlement:
    name: {en: Differential settlement, uk: Відносна різниця осідань}
    unit: ""
    source: {doc: dbn, clause: "7.6.5, И.1", basis: norm}
    failure:
      en: "{attempt}: it settles {own_cm:.1f} cm and {other} {other_cm:.1f} cm, a slope of {value:.4f}; the building tolerates {limit}."
      uk: "{attempt}: осідання становить {own_cm:.1f} см, а опори {other} — {other_cm:.1f} см; відносна різниця {value:.4f} перевищує граничну {limit}."
  tilt:
    name: {en: Tilt, uk: Крен}
    unit: ""
    source: {doc: dbn, clause: "Д.13, И.1", basis: norm}
    failure:
      en: "{attempt}: the tilt is {value:.4f}; the structure tolerates {limit}."
      uk: "{attempt}: крен {value:.4f} перевищує граничний {limit}."
  concrete_pressure:
    name: {en: "Pressure in the concrete", uk: "Тиск у бетоні"}
    unit: kPa
    source: {doc: dbn, clause: "7.1.3", basis: practice}
    failure:
      en: "{attempt}: the design pressure is {value:.0f} kPa, and the concrete bears {limit:.0f} kPa."
      uk: "{attempt}: розрахунковий тиск {value:.0f} кПа, а бетон витримує {limit:.0f} кПа."

calculators:
  concrete_pressure:
    name: {en: "Pressure in the concrete", uk: "Тиск у бетоні"}
    stage: contact
    run: foundations.shallow.crushing:crushing
    source: {doc: dbn, clause: "7.1.3", basis: practice}
