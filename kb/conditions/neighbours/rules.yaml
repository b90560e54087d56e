# Building beside existing buildings. The sources give no safe distances, so those are practice.

hazards:
  neighbours:
    name: {en: Existing buildings nearby, uk: Існуюча забудова поруч}
    values: [neighbours.nearest_m, neighbours.zone_m, neighbours.driving_safe_m]

facts:
  site.neighbours_data: {type: word, words: [given, none, missing], label: {en: neighbouring buildings, uk: сусідні будівлі}}
  neighbours.nearest_m: {unit: m, label: {en: "distance to the nearest building", uk: "відстань до найближчої будівлі"}}
  neighbours.zone_m: {unit: m, label: {en: "zone of influence", uk: "зона впливу"}}
  neighbours.in_zone: {type: flag, label: {en: "a building stands in the zone of influence", uk: "у зоні впливу є будівля"}}
  neighbours.within_reach: {type: flag, label: {en: "load, shaking or soaking can reach a building", uk: "навантаження, коливання або замочування можуть сягнути будівлі"}}
  neighbours.shaken: {type: text, label: {en: "building most exposed to shaking", uk: "будівля, найвразливіша до коливань"}}
  neighbours.shaken_m: {unit: m, label: {en: "distance to the building most exposed to shaking", uk: "відстань до будівлі, найвразливішої до коливань"}}
  neighbours.emergency: {type: flag, label: {en: "a building in an emergency state stands in the zone", uk: "у зоні впливу є аварійна будівля"}}
  neighbours.emergency_names: {type: text, label: {en: "buildings in an emergency state", uk: "аварійні будівлі"}}
  neighbours.emergency_field: {type: text, label: {en: "place of such a building in the project file", uk: "місце такої будівлі у файлі проєкту"}}
  neighbours.unsurveyed: {type: flag, label: {en: "a building in the zone has not been surveyed", uk: "у зоні впливу є необстежена будівля"}}
  neighbours.unsurveyed_names: {type: text, label: {en: "buildings not surveyed", uk: "необстежені будівлі"}}
  neighbours.unsurveyed_field: {type: text, label: {en: "place of such a building in the project file", uk: "місце такої будівлі у файлі проєкту"}}
  neighbours.driving_safe_m: {unit: m, label: {en: "safe distance for pile driving", uk: "безпечна відстань для забивання паль"}}
  neighbours.driving_share: {label: {en: "distance over the safe one for pile driving", uk: "відношення відстані до безпечної для забивання паль"}}
  neighbours.ramming_safe_m: {unit: m, label: {en: "safe distance for ramming", uk: "безпечна відстань для витрамбовування"}}
  neighbours.ramming_share: {label: {en: "distance over the safe one for ramming", uk: "відношення відстані до безпечної для витрамбовування"}}
  neighbours.tamping_safe_m: {unit: m, label: {en: "safe distance for compaction by blows or vibration", uk: "безпечна відстань для ущільнення ударами або вібрацією"}}
  neighbours.tamping_share: {label: {en: "distance over the safe one for compaction by blows or vibration", uk: "відношення відстані до безпечної для ущільнення ударами або вібрацією"}}
  neighbours.blasting_safe_m: {unit: m, label: {en: "safe distance for blasting", uk: "безпечна відстань для вибухів"}}
  neighbours.blasting_share: {label: {en: "distance over the safe one for blasting", uk: "відношення відстані до безпечної для вибухів"}}
  variant.undercut_m: {design: true, unit: m, label: {en: "pit below the allowed step", uk: "заглиблення котловану понад допустиму різницю позначок"}}
  variant.pit_wall_m: {design: true, unit: m, label: {en: "depth of the wall that holds the pit", uk: "глибина огородження котловану"}}
  variant.prop_kn_m: {design: true, unit: kN/m, label: {en: "force on the props of the pit's wall", uk: "зусилля в розпірках огородження котловану"}}
  variant.separating_wall_m: {design: true, unit: m, label: {en: "depth of the separating wall", uk: "глибина роз’єднувальної стінки"}}
  variant.cantilever_m: {design: true, unit: m, label: {en: "reach of the cantilevers", uk: "виліт консолей"}}
  variant.cantilever_factor: {design: true, label: {en: "growth of the load on the outer row", uk: "зростання навантаження на крайній ряд"}}
  variant.unprotected_cm: {design: true, unit: cm, label: {en: "neighbour's settlement with no protection", uk: "осідання сусідньої будівлі без захисту"}}
  variant.set_back: {design: true, type: text, label: {en: "set-back that needs no protection", uk: "відступ, за якого захист не потрібен"}}
  variant.drawdown_m: {design: true, unit: m, label: {en: "fall of the groundwater under a neighbour", uk: "зниження рівня підземних вод під сусідньою будівлею"}}
  site.cut_m: {unit: m, label: {en: depth of the cut, uk: глибина зрізання}}

rules:
  - id: neighbours.named
    when: {site.neighbours_data: given}
    then: {demand: [surroundings, neighbour_settlement]}
    source: {doc: dbn, clause: "11.3.10, 11.3.13", basis: norm}
    note:
      en: "Each limit of added settlement and of its unevenness is that of SP 22.13330.2016, table К.1, which is not in force in Ukraine."
      uk: "Граничні додаткові осідання та їх нерівномірність взято із СП 22.13330.2016, табл. К.1, який в Україні не чинний."
    because:
      en: "The zone of influence is found by calculation, and each building in it is checked by deformation."
      uk: "Зону впливу визначають розрахунком, а кожну будівлю в ній перевіряють за деформаціями."
    examples:
      fires: {site.neighbours_data: given}
      holds: [{site.neighbours_data: none}]

  - id: neighbours.not-mentioned
    when: {site.neighbours_data: missing}
    then:
      assume: site.neighbours
      ask:
        field: "site.neighbours"
        text:
          en: "List the buildings near the site, or confirm that there are none."
          uk: "Перелічіть будівлі поблизу майданчика або підтвердьте, що їх немає."
    source: {basis: practice}
    because:
      en: "No building is assumed to stand nearby."
      uk: "Прийнято, що поблизу немає будівель."
    examples:
      fires: {site.neighbours_data: missing}
      holds: [{site.neighbours_data: given}]

  - id: neighbours.within-reach
    when: {neighbours.within_reach: true}
    then: {hazard: neighbours}
    source: {doc: dbn, clause: "11.3.1, 11.3.2", basis: norm}
    because:
      en: "A building stands {neighbours.nearest_m} m away, where the new load or the works can reach it."
      uk: "На відстані {neighbours.nearest_m} м стоїть будівля, на яку можуть вплинути нове навантаження або будівельні роботи."
    examples:
      fires: {neighbours.within_reach: true}
      holds: [{neighbours.within_reach: false}]

  - id: neighbours.out-of-reach
    when: {neighbours.within_reach: false}
    then: advise
    source: {doc: dbn, clause: "11.3.10", basis: practice}
    because:
      en: "The nearest building, {neighbours.nearest_m} m away, is outside the zone of influence of {neighbours.zone_m} m."
      uk: "Найближча будівля стоїть на відстані {neighbours.nearest_m} м, поза зоною впливу завширшки {neighbours.zone_m} м."
    examples:
      fires: {neighbours.within_reach: false}
      holds: [{neighbours.within_reach: true}]

  - id: neighbours.in-zone
    when: {neighbours.in_zone: true}
    then: {measures: [neighbour_survey, monitoring]}
    source: {doc: dbn, clause: "11.3.4, 11.3.5, 11.3.25", basis: norm}
    because:
      en: "Buildings within {neighbours.zone_m} m are surveyed before the work starts, and observed while it lasts."
      uk: "Будівлі в межах {neighbours.zone_m} м обстежують до початку робіт і спостерігають за ними під час будівництва."
    examples:
      fires: {neighbours.in_zone: true}
      holds: [{neighbours.in_zone: false}]

  - id: neighbours.unsurveyed
    when: {neighbours.unsurveyed: true}
    then:
      ask:
        field: "{neighbours.unsurveyed_field}.state"
        text:
          en: "Have the technical state of {neighbours.unsurveyed_names} surveyed: a worse state lowers the limits."
          uk: "Замовте обстеження технічного стану сусідніх будівель ({neighbours.unsurveyed_names}): гірший стан зменшує граничні деформації."
    source: {doc: dbn, clause: "11.3.4, 11.3.15", basis: norm}
    because:
      en: "The limits for a building depend on its technical state."
      uk: "Граничні деформації будівлі залежать від її технічного стану."
    examples:
      fires: {neighbours.unsurveyed: true}
      holds: [{neighbours.unsurveyed: false}]

  - id: neighbours.emergency
    when: {neighbours.emergency: true}
    then:
      verdict: undecided
      ask:
        field: "{neighbours.emergency_field}.state"
        text:
          en: "Have {neighbours.emergency_names} strengthened and surveyed again before building beside it."
          uk: "До початку будівництва забезпечте підсилення й повторне обстеження аварійних будівель ({neighbours.emergency_names})."
    source: {doc: dbn, clause: "11.3.9, 11.3.15", basis: norm}
    because:
      en: "The zone of influence holds a building in an emergency state, for which the norm sets no limit."
      uk: "У зоні впливу є будівля в аварійному стані, для якого норми не встановлюють граничних деформацій."
    examples:
      fires: {neighbours.emergency: true}
      holds: [{neighbours.emergency: false}]

  - id: neighbours.adjoining
    when: {neighbours.nearest_m: {below: 1}}
    then: {measures: [neighbour_joint, pit_protection]}
    source: {doc: dbn, clause: "11.3.20", basis: practice}
    because:
      en: "The buildings adjoin, so a settlement joint parts them, and the opened base is kept from frost and water."
      uk: "Будівлі прилягають одна до одної, тому між ними влаштовують осадочний шов, а розкриту основу захищають від промерзання й води."
    examples:
      fires: {neighbours.nearest_m: 0.99}
      holds: [{neighbours.nearest_m: 1}]

  - id: neighbours.on-loess
    when: {neighbours.in_zone: true, hazard.collapsible: true, site.wetting: possible}
    then: {advise: true, measures: [water_protection]}
    source: {doc: dbn, clause: "11.3.11, 11.3.16", basis: practice}
    because:
      en: "The neighbours' settlement is found for loess that stays dry. Water from the pit and the new services must not reach their bases."
      uk: "Осідання сусідніх будівель визначено для незамоченого лесового ґрунту. Вода з котловану й нових мереж не повинна потрапляти в їхні основи."
    examples:
      fires: {neighbours.in_zone: true, hazard.collapsible: true, site.wetting: possible}
      holds: [{neighbours.in_zone: false}, {hazard.collapsible: false}, {site.wetting: excluded}]

  - id: neighbours.driving
    when: {neighbours.driving_share: {below: 1}, variant.dynamic: true, variant.rammed: false, variant.treatment: none}
    then: reject
    source: {doc: dbn, clause: "11.1.12, 11.3.19", basis: practice}
    because:
      en: "Driving would shake building {neighbours.shaken}, {neighbours.shaken_m} m away; for that building on this soil it keeps {neighbours.driving_safe_m} m off. Piles may be jacked or bored instead."
      uk: "Забивання паль спричинило б коливання будівлі {neighbours.shaken} на відстані {neighbours.shaken_m} м; для такої будівлі на цих ґрунтах безпечна відстань становить {neighbours.driving_safe_m} м. Натомість палі можна вдавлювати або влаштовувати у свердловинах."
    examples:
      fires: {neighbours.driving_share: 0.99, variant.dynamic: true, variant.rammed: false, variant.treatment: none}
      holds: [{neighbours.driving_share: 1}, {variant.dynamic: false}, {variant.rammed: true}]

  - id: neighbours.tamping
    when: {neighbours.tamping_share: {below: 1}, variant.dynamic: true, variant.treatment: {not: [none, pre_wetting_blasts]}}
    then: reject
    source: {doc: dbn, clause: "11.1.3", basis: practice}
    because:
      en: "Compaction by blows or vibration would shake building {neighbours.shaken}, {neighbours.shaken_m} m away; for that building on this soil it keeps {neighbours.tamping_safe_m} m off."
      uk: "Ущільнення ударами або вібрацією спричинило б коливання будівлі {neighbours.shaken} на відстані {neighbours.shaken_m} м; для такої будівлі на цих ґрунтах безпечна відстань становить {neighbours.tamping_safe_m} м."
    examples:
      fires: {neighbours.tamping_share: 0.99, variant.dynamic: true, variant.treatment: heavy_tamping}
      holds: [{neighbours.tamping_share: 1}, {variant.dynamic: false}, {variant.treatment: none}]

  - id: neighbours.blasting
    when: {neighbours.blasting_share: {below: 1}, variant.treatment: pre_wetting_blasts}
    then: reject
    source: {doc: dbn, clause: "11.1.3", basis: practice}
    because:
      en: "The blasts would shake building {neighbours.shaken}, {neighbours.shaken_m} m away; for that building on this soil they keep {neighbours.blasting_safe_m} m off."
      uk: "Вибухи спричинили б коливання будівлі {neighbours.shaken} на відстані {neighbours.shaken_m} м; для такої будівлі на цих ґрунтах безпечна відстань становить {neighbours.blasting_safe_m} м."
    examples:
      fires: {neighbours.blasting_share: 0.99, variant.treatment: pre_wetting_blasts}
      holds: [{neighbours.blasting_share: 1}, {variant.treatment: pre_wetting}]

  - id: neighbours.trial-blows
    when: {neighbours.driving_share: {below: 2}, variant.dynamic: true}
    then: {measures: [vibration_trial]}
    source: {doc: dbn, clause: "11.1.12", basis: practice}
    because:
      en: "The safe distance is confirmed by measuring the vibration of building {neighbours.shaken} during a trial."
      uk: "Безпечну відстань підтверджують вимірюванням коливань будівлі {neighbours.shaken} під час пробних робіт."
    examples:
      fires: {neighbours.driving_share: 1.99, variant.dynamic: true}
      holds: [{neighbours.driving_share: 2}, {variant.dynamic: false}]

  - id: neighbours.undercut
    when: {variant.undercut_m: {above: 0}}
    then: {advise: true, measures: [pit_wall]}
    source: {doc: dbn, clause: "11.3.18, 11.3.24", basis: norm}
    because:
      en: "The pit goes {variant.undercut_m:.1f} m further below a neighbour's base than an open slope allows. A wall {variant.pit_wall_m:.1f} m deep holds it, with props for at least {variant.prop_kn_m:.0f} kN/m."
      uk: "Котлован нижчий від підошви сусідньої будівлі на {variant.undercut_m:.1f} м більше, ніж допускає стійкість укосу. Його утримує огородження завглибшки {variant.pit_wall_m:.1f} м із розпірками на зусилля щонайменше {variant.prop_kn_m:.0f} кН/м."
    examples:
      fires: {variant.undercut_m: 0.01}
      holds: [{variant.undercut_m: 0}]

  - id: neighbours.cantilever
    when: {variant.cantilever_m: {above: 0}}
    then: {advise: true, measures: [edge_cantilevers, protection_model]}
    source: {doc: dbn, clause: "11.3.8, 11.3.21", basis: norm}
    because:
      en: "Unprotected, a neighbour would settle {variant.unprotected_cm:.1f} cm, too much or too unevenly. So the outer footings stand {variant.cantilever_m} m back, under cantilevers, and have {variant.cantilever_factor:.2f} times the area shown.{variant.set_back}"
      uk: "Без захисту осідання сусідньої будівлі ({variant.unprotected_cm:.1f} см) було б завеликим або надто нерівномірним. Тому крайні фундаменти відсувають на {variant.cantilever_m} м під консолі, а їхню площу збільшують у {variant.cantilever_factor:.2f} раза.{variant.set_back}"
    examples:
      fires: {variant.cantilever_m: 0.5}
      holds: [{variant.cantilever_m: 0}]

  - id: neighbours.separating-wall
    when: {variant.separating_wall_m: {above: 0}}
    then: {advise: true, measures: [separating_wall, protection_model]}
    source: {doc: dbn, clause: "11.3.8, 11.3.21", basis: norm}
    because:
      en: "Unprotected, a neighbour would settle {variant.unprotected_cm:.1f} cm, too much or too unevenly. So a separating wall goes {variant.separating_wall_m:.1f} m down, into firm soil.{variant.set_back}"
      uk: "Без захисту осідання сусідньої будівлі ({variant.unprotected_cm:.1f} см) було б завеликим або надто нерівномірним. Тому влаштовують роз’єднувальну стінку завглибшки {variant.separating_wall_m:.1f} м, заведену в щільний ґрунт.{variant.set_back}"
    examples:
      fires: {variant.separating_wall_m: 5}
      holds: [{variant.separating_wall_m: 0}]

  - id: neighbours.dewatering
    when: {variant.drawdown_m: {above: 0}}
    then: {advise: true, measures: [filtered_pumping, monitoring]}
    source: {doc: dbn, clause: "11.3.17", basis: practice}
    because:
      en: "Pumping lowers the groundwater under a neighbour by about {variant.drawdown_m:.1f} m, which is counted in its settlement. Open sumps could wash sand from under it."
      uk: "Водозниження опускає рівень підземних вод під сусідньою будівлею приблизно на {variant.drawdown_m:.1f} м, що враховано в її осіданні. Відкритий водовідлив може вимити з-під неї пісок."
    examples:
      fires: {variant.drawdown_m: 0.1}
      holds: [{variant.drawdown_m: 0}]

  - id: neighbours.beside-a-cut
    when: {site.neighbours_data: given, site.cut_m: {above: 0.5}, variant.suits_supports: true}
    then: advise
    source: {doc: dbn, clause: "Г.3", basis: practice}
    because:
      en: The cut of {site.cut_m} m is not checked against the neighbours, whose depths are read from the planned surface. Where it goes below their foundations, retain it before digging.
      uk: Вплив зрізання на {site.cut_m} м на сусідні будівлі не перевірено, а глибини їхніх фундаментів відлічено від планувальної позначки. Якщо воно сягає нижче їхньої підошви, закріпіть укіс до початку робіт.
    examples:
      fires: {site.neighbours_data: given, site.cut_m: 0.6, variant.suits_supports: true}
      holds: [{site.cut_m: 0.5}, {site.neighbours_data: none}]
