# Undermined land.

hazards:
  undermined:
    name: {en: Undermined land, uk: Підроблювана територія}
    classes:
      IV: {en: group IV, uk: IV група}
      III: {en: group III, uk: III група}
      II: {en: group II, uk: II група}
      I: {en: group I, uk: I група}
    values: [undermined.step_group, site.undermining.strain_mm_m, site.undermining.tilt_mm_m, site.undermining.radius_km, site.undermining.step_cm]

facts:
  site.undermining_data: {type: word, words: [given, none, missing], label: {en: undermining, uk: підробка території}}
  site.undermining.strain_mm_m: {unit: mm/m, label: {en: horizontal strain of the ground, uk: відносна горизонтальна деформація земної поверхні}}
  site.undermining.tilt_mm_m: {unit: mm/m, label: {en: tilt of the ground, uk: нахил земної поверхні}}
  site.undermining.radius_km: {unit: km, label: {en: radius of curvature, uk: радіус кривизни}}
  site.undermining.step_cm: {unit: cm, label: {en: height of a step, uk: висота уступу}}
  site.undermining.step_cm_data: {type: word, words: [given, none, missing], label: {en: forecast of steps, uk: прогноз уступів}}
  site.undermining.mining_depth_m_data: {type: word, words: [given, none, missing], label: {en: depth of mining, uk: глибина гірничих робіт}}
  site.undermining.faults: {type: flag, label: {en: tectonic faults, uk: тектонічні порушення}}
  undermined.step_group: {type: word, words: [Ik, IIk, IIIk, IVk], label: {en: group by steps, uk: група за висотою уступу}}
  undermined.excess: {label: {en: worst deformation over the bound of group I, uk: відношення найбільшої деформації до межі I групи}}
  undermined.shallowest_m: {unit: m, label: {en: depth of the shallowest workings, uk: глибина найближчих до поверхні виробок}}
  undermined.steep: {type: flag, label: {en: steep seams, uk: круте падіння пластів}}
  variant.mining_excess: {design: true, label: {en: joint deformation over the limit of an unprotected building, uk: відношення спільної деформації до граничної для незахищеної будівлі}}
  variant.mining_differential: {design: true, label: {en: differential settlement with the ground's movement, uk: відносна різниця осідань з урахуванням зрушень}}
  variant.mining_tilt: {design: true, label: {en: tilt with the ground's movement, uk: крен з урахуванням зрушень}}
  variant.tilt_excess: {design: true, label: {en: tilt over its ordinary limit, uk: відношення крену до звичайного граничного}}
  variant.compartments: {design: true, label: {en: compartments, uk: кількість відсіків}}
  variant.compartment_m: {design: true, unit: m, label: {en: length of a compartment, uk: довжина відсіку}}
  variant.compartment_width_m: {design: true, unit: m, label: {en: width of a compartment, uk: ширина відсіку}}
  variant.joint_cm: {design: true, unit: cm, label: {en: width of the joints, uk: ширина деформаційних швів}}
  variant.ground_movement_cm: {design: true, unit: cm, label: {en: horizontal movement of the ground, uk: горизонтальне переміщення ґрунту}}
  variant.tie_kn: {design: true, unit: kN, label: {en: force in a tie with no slip joint, uk: зусилля у зв’язку без шва ковзання}}
  variant.slip_tie_kn: {design: true, unit: kN, label: {en: force in a tie over a slip joint, uk: зусилля у зв’язку над швом ковзання}}
  variant.unyielding_toe: {design: true, type: flag, label: {en: end-bearing piles, uk: палі-стояки}}
  variant.mining_scheme: {design: true, type: word, words: [rigid, flexible, combined], label: {en: structural scheme, uk: конструктивна схема}}

rules:
  - id: undermined.named
    when: {site.undermining_data: given}
    then: {hazard: undermined, demand: [mining_forecast], measures: [monitoring, flexible_services]}
    source: {doc: shvets, clause: "7.8", basis: practice}
    because:
      en: Mine workings move the ground, so the building is to be observed and its services must tolerate the movement.
      uk: Гірничі виробки спричиняють зрушення земної поверхні, тому за будівлею ведуть спостереження, а її інженерні мережі пристосовують до деформацій.
    examples:
      fires: {site.undermining_data: given}
      holds: [{site.undermining_data: none}]

  - id: undermined.strain-group-4
    when: {site.undermining.strain_mm_m: {at_most: 3}}
    then: {hazard: undermined, class: IV}
    source: {doc: dbn, clause: "8.5.6.12", basis: practice}
    note:
      en: The bounds of the groups are those customary under DBN V.1.1-5, which was not checked. The worst indicator governs.
      uk: Межі груп прийнято за практикою застосування ДБН В.1.1-5 без звіряння з текстом. Визначальним є найгірший показник.
    because:
      en: A horizontal strain of {site.undermining.strain_mm_m} mm/m belongs to group IV.
      uk: Відносна горизонтальна деформація {site.undermining.strain_mm_m} мм/м відповідає IV групі територій.
    examples:
      fires: {site.undermining.strain_mm_m: 3}
      holds: [{site.undermining.strain_mm_m: 3.01}]

  - id: undermined.strain-group-3
    when: {site.undermining.strain_mm_m: {above: 3, at_most: 5}}
    then: {hazard: undermined, class: III}
    source: {doc: dbn, clause: "8.5.6.12", basis: practice}
    because:
      en: A horizontal strain of {site.undermining.strain_mm_m} mm/m belongs to group III.
      uk: Відносна горизонтальна деформація {site.undermining.strain_mm_m} мм/м відповідає III групі територій.
    examples:
      fires: {site.undermining.strain_mm_m: 5}
      holds: [{site.undermining.strain_mm_m: 3}, {site.undermining.strain_mm_m: 5.01}]

  - id: undermined.strain-group-2
    when: {site.undermining.strain_mm_m: {above: 5, at_most: 8}}
    then: {hazard: undermined, class: II}
    source: {doc: dbn, clause: "8.5.6.12", basis: practice}
    because:
      en: A horizontal strain of {site.undermining.strain_mm_m} mm/m belongs to group II.
      uk: Відносна горизонтальна деформація {site.undermining.strain_mm_m} мм/м відповідає II групі територій.
    examples:
      fires: {site.undermining.strain_mm_m: 8}
      holds: [{site.undermining.strain_mm_m: 5}, {site.undermining.strain_mm_m: 8.01}]

  - id: undermined.strain-group-1
    when: {site.undermining.strain_mm_m: {above: 8}}
    then: {hazard: undermined, class: I}
    source: {doc: dbn, clause: "8.5.6.12", basis: practice}
    because:
      en: A horizontal strain of {site.undermining.strain_mm_m} mm/m belongs to group I.
      uk: Відносна горизонтальна деформація {site.undermining.strain_mm_m} мм/м відповідає I групі територій.
    examples:
      fires: {site.undermining.strain_mm_m: 8.01}
      holds: [{site.undermining.strain_mm_m: 8}]

  - id: undermined.tilt-group-4
    when: {site.undermining.tilt_mm_m: {at_most: 5}}
    then: {hazard: undermined, class: IV}
    source: {doc: dbn, clause: "8.5.6.12", basis: practice}
    note:
      en: The bounds of the groups are those customary under DBN V.1.1-5, which was not checked. The worst indicator governs.
      uk: Межі груп прийнято за практикою застосування ДБН В.1.1-5 без звіряння з текстом. Визначальним є найгірший показник.
    because:
      en: A tilt of {site.undermining.tilt_mm_m} mm/m belongs to group IV.
      uk: Нахил {site.undermining.tilt_mm_m} мм/м відповідає IV групі територій.
    examples:
      fires: {site.undermining.tilt_mm_m: 5}
      holds: [{site.undermining.tilt_mm_m: 5.01}]

  - id: undermined.tilt-group-3
    when: {site.undermining.tilt_mm_m: {above: 5, at_most: 7}}
    then: {hazard: undermined, class: III}
    source: {doc: dbn, clause: "8.5.6.12", basis: practice}
    because:
      en: A tilt of {site.undermining.tilt_mm_m} mm/m belongs to group III.
      uk: Нахил {site.undermining.tilt_mm_m} мм/м відповідає III групі територій.
    examples:
      fires: {site.undermining.tilt_mm_m: 7}
      holds: [{site.undermining.tilt_mm_m: 5}, {site.undermining.tilt_mm_m: 7.01}]

  - id: undermined.tilt-group-2
    when: {site.undermining.tilt_mm_m: {above: 7, at_most: 10}}
    then: {hazard: undermined, class: II}
    source: {doc: dbn, clause: "8.5.6.12", basis: practice}
    because:
      en: A tilt of {site.undermining.tilt_mm_m} mm/m belongs to group II.
      uk: Нахил {site.undermining.tilt_mm_m} мм/м відповідає II групі територій.
    examples:
      fires: {site.undermining.tilt_mm_m: 10}
      holds: [{site.undermining.tilt_mm_m: 7}, {site.undermining.tilt_mm_m: 10.01}]

  - id: undermined.tilt-group-1
    when: {site.undermining.tilt_mm_m: {above: 10}}
    then: {hazard: undermined, class: I}
    source: {doc: dbn, clause: "8.5.6.12", basis: practice}
    because:
      en: A tilt of {site.undermining.tilt_mm_m} mm/m belongs to group I.
      uk: Нахил {site.undermining.tilt_mm_m} мм/м відповідає I групі територій.
    examples:
      fires: {site.undermining.tilt_mm_m: 10.01}
      holds: [{site.undermining.tilt_mm_m: 10}]

  - id: undermined.curvature-group-4
    when: {site.undermining.radius_km: {at_least: 12}}
    then: {hazard: undermined, class: IV}
    source: {doc: dbn, clause: "8.5.6.12", basis: practice}
    note:
      en: The bounds of the groups are those customary under DBN V.1.1-5, which was not checked. The worst indicator governs.
      uk: Межі груп прийнято за практикою застосування ДБН В.1.1-5 без звіряння з текстом. Визначальним є найгірший показник.
    because:
      en: A radius of curvature of {site.undermining.radius_km} km belongs to group IV.
      uk: Радіус кривизни {site.undermining.radius_km} км відповідає IV групі територій.
    examples:
      fires: {site.undermining.radius_km: 12}
      holds: [{site.undermining.radius_km: 11.99}]

  - id: undermined.curvature-group-3
    when: {site.undermining.radius_km: {at_least: 7, below: 12}}
    then: {hazard: undermined, class: III}
    source: {doc: dbn, clause: "8.5.6.12", basis: practice}
    because:
      en: A radius of curvature of {site.undermining.radius_km} km belongs to group III.
      uk: Радіус кривизни {site.undermining.radius_km} км відповідає III групі територій.
    examples:
      fires: {site.undermining.radius_km: 11.99}
      holds: [{site.undermining.radius_km: 6.99}, {site.undermining.radius_km: 12}]

  - id: undermined.curvature-group-2
    when: {site.undermining.radius_km: {at_least: 3, below: 7}}
    then: {hazard: undermined, class: II}
    source: {doc: dbn, clause: "8.5.6.12", basis: practice}
    because:
      en: A radius of curvature of {site.undermining.radius_km} km belongs to group II.
      uk: Радіус кривизни {site.undermining.radius_km} км відповідає II групі територій.
    examples:
      fires: {site.undermining.radius_km: 6.99}
      holds: [{site.undermining.radius_km: 2.99}, {site.undermining.radius_km: 7}]

  - id: undermined.curvature-group-1
    when: {site.undermining.radius_km: {below: 3}}
    then: {hazard: undermined, class: I}
    source: {doc: dbn, clause: "8.5.6.12", basis: practice}
    because:
      en: A radius of curvature of {site.undermining.radius_km} km belongs to group I.
      uk: Радіус кривизни {site.undermining.radius_km} км відповідає I групі територій.
    examples:
      fires: {site.undermining.radius_km: 2.99}
      holds: [{site.undermining.radius_km: 3}]

  - id: undermined.beyond-groups
    when: {undermined.excess: {above: 1}}
    then:
      verdict: undecided
      ask:
        field: site.undermining
        text:
          en: Obtain the opinion of a specialised institute, or mining measures that reduce the deformations.
          uk: Отримайте висновок спеціалізованої організації або передбачте гірничі заходи, що зменшують деформації.
    source: {doc: dbn, clause: "10.1.1", basis: practice}
    because:
      en: The forecast deformations are {undermined.excess:.2f} times the bound of the worst group, so the ordinary methods do not cover the site.
      uk: Прогнозні деформації становлять {undermined.excess:.2f} від межі найважчої групи, тому звичайні методи на цей майданчик не поширюються.
    examples:
      fires: {undermined.excess: 1.01}
      holds: [{undermined.excess: 1}]

  - id: undermined.steps
    when: {site.undermining.step_cm: {above: 0}}
    then: {hazard: undermined}
    source: {doc: dbn, clause: "10.1.4", basis: norm}
    because:
      en: Steps of {site.undermining.step_cm} cm may form; each is taken at its worst place under the building.
      uk: Можливі уступи заввишки {site.undermining.step_cm} см; їх розташування під будівлею прийнято найнесприятливішим.
    examples:
      fires: {site.undermining.step_cm: 0.01}
      holds: [{site.undermining.step_cm: 0}]

  - id: undermined.no-step-given
    when: {site.undermining.step_cm_data: missing}
    then:
      assume: site.undermining.step_cm
      ask:
        field: site.undermining.step_cm
        text:
          en: Confirm with the mine surveyor that no steps will form.
          uk: Підтвердьте маркшейдерським розрахунком, що уступи не утворюватимуться.
    source: {doc: dbn, clause: "8.5.6.3", basis: practice}
    because:
      en: The ground is assumed to subside smoothly, with no steps.
      uk: Прийнято, що земна поверхня осідає плавно, без уступів.
    examples:
      fires: {site.undermining.step_cm_data: missing}
      holds: [{site.undermining.step_cm_data: given}]

  - id: undermined.no-depth-given
    when: {site.undermining.mining_depth_m_data: missing}
    then:
      assume: site.undermining.mining_depth_m
      ask:
        field: site.undermining.mining_depth_m
        text:
          en: Find out the depth of the mining and of any old workings.
          uk: З’ясуйте глибину гірничих робіт і старих виробок.
    source: {doc: shvets, clause: "7.8", basis: practice}
    because:
      en: The mining is assumed to be deeper than 80 m, and its deformations are not reduced for the building's length.
      uk: Прийнято, що гірничі роботи ведуть глибше ніж 80 м; деформації не зменшено з огляду на довжину будівлі.
    examples:
      fires: {site.undermining.mining_depth_m_data: missing}
      holds: [{site.undermining.mining_depth_m_data: given}]

  - id: undermined.old-workings
    when: {undermined.shallowest_m: {at_most: 80}}
    then:
      hazard: undermined
      measures: [cavity_survey, cavity_filling]
      ask:
        field: site.undermining.old_workings_depth_m
        text:
          en: Survey the shallow workings for voids.
          uk: Виконайте вишукування для виявлення порожнин у неглибоких виробках.
    source: {doc: dbn, clause: "10.1.9", basis: practice}
    because:
      en: "Workings lie {undermined.shallowest_m} m down, within 80 m: building is allowed only once their voids are found and wholly filled."
      uk: "Виробки залягають на глибині {undermined.shallowest_m} м, у межах 80 м: будувати можна лише після виявлення й повної ліквідації порожнин."
    examples:
      fires: {undermined.shallowest_m: 80}
      holds: [{undermined.shallowest_m: 80.01}]

  - id: undermined.faults
    when: {site.undermining.faults: true}
    then: {advise: true, measures: [scientific_support]}
    source: {doc: shvets, clause: "7.8", basis: practice}
    because:
      en: The forecast must allow for the tectonic faults, at whose outcrops the deformations concentrate.
      uk: Прогноз має враховувати тектонічні порушення, на виходах яких деформації зосереджуються.
    examples:
      fires: {site.undermining.faults: true}
      holds: [{site.undermining.faults: false}]

  - id: undermined.support-by-group
    when: {hazard.undermined.class: [I, II, III], building.consequence_class: [CC2, CC3]}
    then: {measures: [scientific_support]}
    source: {doc: dbn, clause: "10.1.7", basis: norm}
    because:
      en: In groups I to III a building of this consequence class needs scientific support.
      uk: На територіях I–III груп будівля такого класу наслідків потребує науково-технічного супроводу.
    examples:
      fires: {hazard.undermined.class: I, building.consequence_class: CC2}
      holds: [{hazard.undermined.class: IV}, {building.consequence_class: CC1}]

  - id: undermined.support-by-steps
    when: {site.undermining.step_cm: {above: 0}, building.consequence_class: [CC2, CC3]}
    then: {measures: [scientific_support]}
    source: {doc: dbn, clause: "10.1.7", basis: norm}
    because:
      en: Where steps form, a building of this consequence class needs scientific support.
      uk: На територіях з уступами будівля такого класу наслідків потребує науково-технічного супроводу.
    examples:
      fires: {site.undermining.step_cm: 0.01, building.consequence_class: CC2}
      holds: [{site.undermining.step_cm: 0}, {building.consequence_class: CC1}]

  - id: undermined.neighbours
    when: {hazard.undermined: true, site.neighbours_data: given}
    then: advise
    source: {doc: dbn, clause: "10.1.6", basis: norm}
    because:
      en: The ground's movement must be forecast for the neighbouring buildings too.
      uk: Зрушення земної поверхні слід визначити також для сусідніх будівель.
    examples:
      fires: {hazard.undermined: true, site.neighbours_data: given}
      holds: [{hazard.undermined: false}, {site.neighbours_data: none}]

  - id: undermined.planning
    when: {hazard.undermined.class: [I, II]}
    then: advise
    source: {doc: shvets, clause: "7.8", basis: practice}
    because:
      en: Consider moving or turning the building, and agreeing an order of mining that lessens the deformations. Keep each compartment simple in plan and of one height.
      uk: Розгляньте зміну розташування чи орієнтації будівлі та порядок гірничих робіт, що зменшує деформації. Кожен відсік має бути простим у плані й однакової висоти.
    examples:
      fires: {hazard.undermined.class: I}
      holds: [{hazard.undermined.class: IV}]

  - id: undermined.with-loess
    when: {hazard.undermined: true, hazard.collapsible: true, site.wetting: possible}
    then: {advise: true, measures: [water_protection]}
    source: {doc: dbn, clause: "10.1.8", basis: practice}
    because:
      en: Ground movement can break pipes and wet the loess, so its uneven collapse is added to the deformations from mining.
      uk: Зрушення можуть пошкодити труби й замочити лес, тому його нерівномірне просідання додано до деформацій від підробки.
    examples:
      fires: {hazard.undermined: true, hazard.collapsible: true, site.wetting: possible}
      holds: [{hazard.undermined: false}, {hazard.collapsible: false}, {site.wetting: excluded}]

  - id: undermined.joint-deformation
    when: {hazard.undermined: true, variant.suits_supports: true}
    then: {demand: [mining_screen, mining_differential, mining_tilt, mining_movement]}
    source: {doc: dbn, clause: "10.1.4, 10.1.5, 10.1.8", basis: norm}
    because:
      en: The ground's curvature, tilt, strain and steps add to the building's own deformations.
      uk: Кривизну, нахил, горизонтальні деформації та уступи земної поверхні додають до власних деформацій будівлі.
    examples:
      fires: {hazard.undermined: true, variant.suits_supports: true}
      holds: [{hazard.undermined: false}, {variant.suits_supports: false}]

  - id: undermined.soft-ground
    when: {hazard.undermined: true, variant.family: shallow, variant.slab: false, variant.bearing_e_mpa: {below: 10}}
    then: {advise: true, set: {last_resort: 1}}
    if_unknown: skip
    source: {basis: practice}
    note:
      en: "The bound of 10 MPa is that of SP 22.13330.2016, 6.11.15, which is not in force in Ukraine."
      uk: "Межу 10 МПа взято із СП 22.13330.2016, п. 6.11.15, який в Україні не чинний."
    because:
      en: "On undermined land, soil as soft as “{variant.bearing_name}” calls for a raft or piles."
      uk: "На підроблюваній території за такого стисливого ґрунту, як «{variant.bearing_name}», доцільні плита або палі."
    examples:
      fires: {hazard.undermined: true, variant.family: shallow, variant.slab: false, variant.bearing_e_mpa: 9.9}
      holds: [{variant.bearing_e_mpa: 10}, {variant.slab: true}]

  - id: undermined.light
    when: {variant.mining_excess: {at_most: 1}}
    then: advise
    source: {doc: shvets, clause: "7.8", basis: textbook}
    because:
      en: "With the ground's movement, the differential settlement {variant.mining_differential:.4f} and tilt {variant.mining_tilt:.4f} stay within the ordinary limits: complexity В (light)."
      uk: "З урахуванням зрушень відносна різниця осідань {variant.mining_differential:.4f} і крен {variant.mining_tilt:.4f} не перевищують звичайних граничних значень: група складності В (легкі умови)."
    examples:
      fires: {variant.mining_excess: 1}
      holds: [{variant.mining_excess: 1.01}]

  - id: undermined.medium
    when: {variant.mining_excess: {above: 1}}
    then: {advise: true, measures: [rc_belts, design_for_movement]}
    source: {doc: shvets, clause: "7.8", basis: textbook}
    note:
      en: The textbook prints the medium and the light group with the same letter.
      uk: У підручнику середню й легку групи позначено однією літерою.
    because:
      en: "With the ground's movement, the differential settlement {variant.mining_differential:.4f} and tilt {variant.mining_tilt:.4f} reach {variant.mining_excess:.2f} times the ordinary limit: complexity Б (medium), which needs structural protection."
      uk: "З урахуванням зрушень відносна різниця осідань {variant.mining_differential:.4f} і крен {variant.mining_tilt:.4f} сягають {variant.mining_excess:.2f} від звичайного граничного значення: група складності Б (середні умови), потрібні конструктивні заходи захисту."
    examples:
      fires: {variant.mining_excess: 1.01}
      holds: [{variant.mining_excess: 1}]

  - id: undermined.ties
    when: {variant.mining_excess: {above: 1}, variant.continuous: false, building.tower: false}
    then: {measures: [foundation_ties]}
    source: {doc: shvets, clause: "7.8", basis: textbook}
    because:
      en: Separate foundations are joined by ties that work in tension and compression.
      uk: Окремі фундаменти об’єднують зв’язками-розпірками.
    examples:
      fires: {variant.mining_excess: 1.01, variant.continuous: false, building.tower: false}
      holds: [{variant.mining_excess: 1}, {variant.continuous: true}, {building.tower: true}]

  - id: undermined.levelling
    when: {variant.tilt_excess: {above: 1}}
    then: {measures: [levelling]}
    source: {doc: shvets, clause: "7.8", basis: textbook}
    because:
      en: The tilt of {variant.mining_tilt:.4f} is more than the building and its lifts tolerate in service, so it must be possible to level it.
      uk: Крен {variant.mining_tilt:.4f} перевищує допустимий для експлуатації будівлі та ліфтів, тому слід передбачити її вирівнювання.
    examples:
      fires: {variant.tilt_excess: 1.01}
      holds: [{variant.tilt_excess: 1}]

  - id: undermined.levelling-on-steps
    when: {site.undermining.step_cm: {above: 3}}
    then: {measures: [levelling]}
    source: {basis: practice}
    note:
      en: "The bound is that of SP 22.13330.2016, 6.11.18, which is not in force in Ukraine."
      uk: "Межу взято із СП 22.13330.2016, 6.11.18, який в Україні не чинний."
    because:
      en: "Where steps of over 3 cm may form, it must be possible to level the building."
      uk: "Там, де можливі уступи понад 3 см, слід передбачити вирівнювання будівлі."
    examples:
      fires: {site.undermining.step_cm: 3.1}
      holds: [{site.undermining.step_cm: 3}]

  - id: undermined.compartments
    when: {variant.compartments: {above: 1}}
    then: {advise: true, measures: [settlement_joints]}
    source: {doc: shvets, clause: "7.8", basis: textbook}
    because:
      en: The building is cut into {variant.compartments} {variant.compartments|compartment|compartments} of {variant.compartment_m:.1f} × {variant.compartment_width_m:.1f} m, with joints {variant.joint_cm:.0f} cm wide at the top.
      uk: Будівлю поділено на {variant.compartments} {variant.compartments|відсік|відсіки|відсіків} розміром {variant.compartment_m:.1f} × {variant.compartment_width_m:.1f} м зі швами завширшки {variant.joint_cm:.0f} см угорі.
    examples:
      fires: {variant.compartments: 1.01}
      holds: [{variant.compartments: 1}]

  - id: undermined.rigid-scheme
    when: {variant.mining_scheme: rigid}
    then: advise
    source: {doc: shvets, clause: "7.8", basis: textbook}
    because:
      en: "The scheme is rigid: belts, ties and floors make the building move as one body."
      uk: "Конструктивна схема жорстка: пояси, зв’язки й диски перекриттів змушують будівлю працювати як одне ціле."
    examples:
      fires: {variant.mining_scheme: rigid}
      holds: [{variant.mining_scheme: combined}]

  - id: undermined.flexible-scheme
    when: {variant.mining_scheme: flexible}
    then: advise
    source: {doc: shvets, clause: "7.8", basis: textbook}
    because:
      en: "The scheme is flexible: hinged joints and wider gaps let the structure follow the ground."
      uk: "Конструктивна схема податлива: шарнірні з’єднання та збільшені зазори дають конструкціям змогу пристосуватися до зрушень."
    examples:
      fires: {variant.mining_scheme: flexible}
      holds: [{variant.mining_scheme: rigid}]

  - id: undermined.combined-scheme
    when: {variant.mining_scheme: combined}
    then: advise
    source: {doc: shvets, clause: "7.8", basis: textbook}
    because:
      en: "The scheme is combined: the building's parts are rigid, and joints between or under them take the movement."
      uk: "Конструктивна схема комбінована: частини будівлі жорсткі, а переміщення сприймають шви між ними або під ними."
    examples:
      fires: {variant.mining_scheme: combined}
      holds: [{variant.mining_scheme: rigid}]

  - id: undermined.tie-force
    when: {variant.family: shallow, variant.ground_movement_cm: {above: 0, at_most: 2}, building.tower: false}
    then: {advise: true, measures: [foundation_ties]}
    source: {doc: shvets, clause: "7.8", basis: practice}
    because:
      en: The ground moves {variant.ground_movement_cm:.1f} cm at the building's end and pulls on a line of foundations with up to {variant.tie_kn:.0f} kN.
      uk: Ґрунт біля торця зміщується на {variant.ground_movement_cm:.1f} см і створює в ряді фундаментів зусилля до {variant.tie_kn:.0f} кН.
    examples:
      fires: {variant.family: shallow, variant.ground_movement_cm: 2, building.tower: false}
      holds: [{variant.family: pile}, {variant.ground_movement_cm: 0}, {variant.ground_movement_cm: 2.01}, {building.tower: true}]

  - id: undermined.slip-joint
    when: {variant.family: shallow, variant.ground_movement_cm: {above: 2}, building.tower: false}
    then: {advise: true, measures: [slip_joint, foundation_ties]}
    source: {doc: shvets, clause: "7.8", basis: practice}
    note:
      en: The bound of 2 cm is borrowed from the rule for piles.
      uk: Межу 2 см запозичено з вимог до паль.
    because:
      en: The ground moves {variant.ground_movement_cm:.1f} cm at a compartment's end. With a slip joint the force in a line of ties is {variant.slip_tie_kn:.0f} kN, against {variant.tie_kn:.0f} kN without.
      uk: Ґрунт біля торця відсіку зміщується на {variant.ground_movement_cm:.1f} см. Зі швом ковзання зусилля в ряді зв’язків становить {variant.slip_tie_kn:.0f} кН проти {variant.tie_kn:.0f} кН без нього.
    examples:
      fires: {variant.family: shallow, variant.ground_movement_cm: 2.01, building.tower: false}
      holds: [{variant.family: pile}, {variant.ground_movement_cm: 2}, {building.tower: true}]

  - id: undermined.pile-capacity
    when: {hazard.undermined: true, variant.family: pile}
    then: {demand: [mined_pile], measures: [cap_for_movement]}
    source: {doc: dbn, clause: "8.5.6.6-8.5.6.9, 8.5.6.15", basis: norm}
    because:
      en: Undermining lowers the piles' capacity, bends them, and pulls and twists their cap.
      uk: Підробка знижує несучу здатність паль, згинає їх, а ростверк розтягує, стискає і закручує.
    examples:
      fires: {hazard.undermined: true, variant.family: pile}
      holds: [{hazard.undermined: false}, {variant.family: shallow}]

  - id: undermined.piles-of-flexible
    when: {hazard.undermined: true, variant.family: pile, building.structure: {not: [panel, brick, brick_reinforced, monolithic, silo, chimney, tower, aerated_block]}}
    then: {set: {mined_pile_factor: 0.9}}
    source: {doc: dbn, clause: "8.5.6.7", basis: practice}
    note:
      en: The factor 1.1 for rigid buildings is not used, as the main combination of loads still governs.
      uk: Коефіцієнт 1,1 для жорстких споруд не застосовано, бо визначальним залишається основне сполучення навантажень.
    because:
      en: Friction piles under a flexible building keep 0.9 of their capacity.
      uk: Несучу здатність висячих паль податливої споруди множать на 0,9.
    examples:
      fires: {hazard.undermined: true, variant.family: pile, building.structure: rc_frame}
      holds: [{hazard.undermined: false}, {variant.family: shallow}, {building.structure: panel}]

  - id: undermined.piles-on-steep-seams
    when: {undermined.steep: true, variant.family: pile}
    then: {set: {steep_seam_factor: 100}}
    source: {doc: dbn, clause: "8.5.6.7", basis: norm}
    note:
      en: "The strain is taken as a fraction: in mm/m, as printed, the formula would leave no capacity."
      uk: "Деформацію взято в частках одиниці: у мм/м, як надруковано, формула не залишала б несучої здатності."
    because:
      en: Over steep seams the strain lowers the piles' capacity further.
      uk: За крутого падіння пластів горизонтальні деформації додатково знижують несучу здатність паль.
    examples:
      fires: {undermined.steep: true, variant.family: pile}
      holds: [{undermined.steep: false}, {variant.family: shallow}]

  - id: undermined.end-bearing
    when: {hazard.undermined.class: [I, II], variant.unyielding_toe: true}
    then: reject
    source: {doc: dbn, clause: "8.5.6.12", basis: practice}
    note:
      en: "The norm says so “as a rule”; no exception is made here."
      uk: "У нормах це сказано із застереженням «як правило»; тут винятків не зроблено."
    because:
      en: End-bearing piles pass the ground's curvature straight to the building, and are not allowed in groups I and II.
      uk: Палі-стояки повністю передають будівлі викривлення основи, тому на територіях I і II груп їх не застосовують.
    examples:
      fires: {hazard.undermined.class: I, variant.unyielding_toe: true}
      holds: [{hazard.undermined.class: IV}, {variant.unyielding_toe: false}]

  - id: undermined.end-bearing-rigid
    when: {hazard.undermined.class: III, variant.unyielding_toe: true, building.structure: {not: hinged}}
    then: reject
    source: {doc: dbn, clause: "8.5.6.12", basis: practice}
    note:
      en: "The norm says so “as a rule”; no exception is made here."
      uk: "У нормах це сказано із застереженням «як правило»; тут винятків не зроблено."
    because:
      en: "In group III end-bearing piles are allowed only under a building with a flexible scheme, such as a hinged frame."
      uk: "На територіях III групи палі-стояки допускають лише для споруд із податливою схемою, як-от шарнірних каркасів."
    examples:
      fires: {hazard.undermined.class: III, variant.unyielding_toe: true, building.structure: rc_frame_belted}
      holds: [{building.structure: hinged}, {hazard.undermined.class: IV}]

  - id: undermined.short-piles
    when: {hazard.undermined: true, variant.family: pile, variant.pile_length_m: {below: 4}, variant.bearing_soil: {not: rock}}
    then: reject
    source: {doc: dbn, clause: "8.5.6.12", basis: norm}
    because:
      en: On undermined land piles must go 4 m into the ground, and these go {variant.pile_length_m} m.
      uk: На підроблюваних територіях палі заглиблюють у ґрунт щонайменше на 4 м, а ці — лише на {variant.pile_length_m} м.
    examples:
      fires: {hazard.undermined: true, variant.family: pile, variant.pile_length_m: 3.99, variant.bearing_soil: loam}
      holds: [{hazard.undermined: false}, {variant.family: shallow}, {variant.pile_length_m: 4}, {variant.bearing_soil: rock}]

  - id: undermined.stiff-piles
    when: {hazard.undermined: true, variant.family: pile, variant.pile_width_m: {above: 0.6}}
    then: {measures: [slip_joint]}
    source: {doc: dbn, clause: "8.5.6.12", basis: practice}
    note:
      en: "The norm says so “as a rule”; no exception is made here."
      uk: "У нормах це сказано із застереженням «як правило»; тут винятків не зроблено."
    because:
      en: Piles over 0.6 m wide are too stiff to follow the ground, and meet the cap through a slip joint.
      uk: Палі діаметром понад 0,6 м надто жорсткі, тому їх сполучають із ростверком через шов ковзання.
    examples:
      fires: {hazard.undermined: true, variant.family: pile, variant.pile_width_m: 0.61}
      holds: [{hazard.undermined: false}, {variant.family: shallow}, {variant.pile_width_m: 0.6}]

  - id: undermined.piles-on-steps
    when: {site.undermining.step_cm: {above: 0}, variant.family: pile}
    then:
      verdict: undecided
      ask:
        field: site.undermining.step_cm
        text:
          en: Have a specialised institute justify piles on this site.
          uk: Отримайте спеціальне обґрунтування застосування паль на цьому майданчику.
    source: {doc: dbn, clause: "8.5.6.13", basis: norm}
    because:
      en: Where steps of {site.undermining.step_cm} cm may form, piles need a special justification.
      uk: Там, де можливі уступи заввишки {site.undermining.step_cm} см, палі допускаються лише за спеціального обґрунтування.
    examples:
      fires: {site.undermining.step_cm: 0.01, variant.family: pile}
      holds: [{site.undermining.step_cm: 0}, {variant.family: shallow}]

  - id: undermined.piles-on-faults
    when: {site.undermining.faults: true, variant.family: pile}
    then:
      verdict: undecided
      ask:
        field: site.undermining.faults
        text:
          en: Have a specialised institute justify piles on this site.
          uk: Отримайте спеціальне обґрунтування застосування паль на цьому майданчику.
    source: {doc: dbn, clause: "8.5.6.13", basis: norm}
    because:
      en: Over geological faults piles need a special justification.
      uk: На майданчиках із геологічними порушеннями палі допускаються лише за спеціального обґрунтування.
    examples:
      fires: {site.undermining.faults: true, variant.family: pile}
      holds: [{site.undermining.faults: false}, {variant.family: shallow}]

  - id: undermined.fixed-heads
    when: {hazard.undermined: true, variant.family: pile, variant.ground_movement_cm: {at_most: 2}, variant.pile_width_m: {at_most: 0.6}}
    then: advise
    source: {doc: dbn, clause: "8.5.6.12, 8.5.6.14", basis: norm}
    because:
      en: The ground moves {variant.ground_movement_cm:.1f} cm at the outer piles, not over 2 cm, so their heads may be fixed in the cap.
      uk: Ґрунт біля крайніх паль зміщується на {variant.ground_movement_cm:.1f} см, не більше ніж на 2 см, тому сполучення з ростверком може бути жорстким.
    examples:
      fires: {hazard.undermined: true, variant.family: pile, variant.ground_movement_cm: 2, variant.pile_width_m: 0.6}
      holds: [{hazard.undermined: false}, {variant.family: shallow}, {variant.ground_movement_cm: 2.01}, {variant.pile_width_m: 0.61}]

  - id: undermined.hinged-heads
    when: {hazard.undermined: true, variant.family: pile, variant.ground_movement_cm: {above: 2, at_most: 5}, variant.pile_width_m: {at_most: 0.6}}
    then: {advise: true, measures: [hinged_pile_joint]}
    source: {doc: dbn, clause: "8.5.6.5, 8.5.6.11, 8.5.6.12, 8.5.6.14", basis: norm}
    because:
      en: The ground moves {variant.ground_movement_cm:.1f} cm at the outer piles, so heads are hinged wherever it exceeds 2 cm.
      uk: Ґрунт біля крайніх паль зміщується на {variant.ground_movement_cm:.1f} см, тому там, де переміщення перевищує 2 см, сполучення з ростверком має бути шарнірним.
    examples:
      fires: {hazard.undermined: true, variant.family: pile, variant.ground_movement_cm: 5, variant.pile_width_m: 0.6}
      holds: [{hazard.undermined: false}, {variant.family: shallow}, {variant.ground_movement_cm: 2}, {variant.ground_movement_cm: 5.01}, {variant.pile_width_m: 0.61}]

  - id: undermined.sliding-heads
    when: {hazard.undermined: true, variant.family: pile, variant.ground_movement_cm: {above: 5}}
    then: {advise: true, measures: [slip_joint]}
    source: {doc: dbn, clause: "8.5.6.14", basis: norm}
    because:
      en: The ground moves {variant.ground_movement_cm:.1f} cm at the outer piles, over 5 cm, so they meet the cap through a slip joint.
      uk: Ґрунт біля крайніх паль зміщується на {variant.ground_movement_cm:.1f} см, понад 5 см, тому їх сполучають із ростверком через шов ковзання.
    examples:
      fires: {hazard.undermined: true, variant.family: pile, variant.ground_movement_cm: 5.01}
      holds: [{hazard.undermined: false}, {variant.family: shallow}, {variant.ground_movement_cm: 5}]

  - id: undermined.not-mentioned
    when: {site.undermining_data: missing}
    then:
      assume: site.undermining
      ask: {field: site.undermining, text: {en: "Ask the mining authority whether the site is undermined.", uk: "З’ясуйте в органах гірничого нагляду, чи підроблюється територія."}}
    source: {basis: practice}
    because: {en: "The site is assumed not to be undermined.", uk: "Прийнято, що територія не підроблюється."}
    examples: {fires: {site.undermining_data: missing}, holds: {site.undermining_data: given}}

  - id: undermined.capless-piles
    when: {hazard.undermined: true, variant.capless: true}
    then: reject
    source: {doc: dbn, clause: "8.5.6.5, 8.5.6.15", basis: practice}
    because:
      en: On undermined land piles need a cap that ties them against the stretching of the ground.
      uk: На підроблюваних територіях палі потребують ростверка, що сприймає розтяг від зрушення ґрунту.
    examples:
      fires: {hazard.undermined: true, variant.capless: true}
      holds: {variant.capless: false}

  - id: undermined.unreinforced-piles
    when: {hazard.undermined: true, variant.family: pile, variant.unreinforced: true}
    then: reject
    source: {doc: dbn, clause: "8.5.6.9", basis: practice}
    because:
      en: The moving ground bends piles, and these have no reinforcement.
      uk: Зрушення ґрунту згинає палі, а ці палі не армовано.
    examples:
      fires: {hazard.undermined: true, variant.family: pile, variant.unreinforced: true}
      holds: {variant.unreinforced: false}

  - id: undermined.fixed-heads-move
    when: {variant.rigid_pile_head: true, variant.ground_movement_cm: {above: 2}}
    then:
      verdict: undecided
      ask:
        field: supports
        text:
          en: Have a joint designed that carries the uplift or shear and lets the ground move, or shorten the compartments.
          uk: Розробіть вузол, що передає висмикувальну або горизонтальну силу й допускає зрушення ґрунту, або скоротіть відсіки.
    source: {doc: dbn, clause: "8.5.1.10, 8.5.6.14", basis: norm}
    because:
      en: The loads need the heads fixed in the cap, but the ground moves {variant.ground_movement_cm:.1f} cm and fixed heads allow 2 cm.
      uk: Навантаження вимагають жорсткого закладення паль, але ґрунт зміщується на {variant.ground_movement_cm:.1f} см, а за жорсткого сполучення допускається 2 см.
    examples:
      fires: {variant.rigid_pile_head: true, variant.ground_movement_cm: 2.1}
      holds: {variant.ground_movement_cm: 2}

  - id: undermined.fixed-heads-slip
    when: {hazard.undermined: true, variant.rigid_pile_head: true, variant.pile_width_m: {above: 0.6}}
    then:
      verdict: undecided
      ask:
        field: supports
        text:
          en: Have a joint designed that carries the uplift or shear and lets the ground move, or shorten the compartments.
          uk: Розробіть вузол, що передає висмикувальну або горизонтальну силу й допускає зрушення ґрунту, або скоротіть відсіки.
    source: {doc: dbn, clause: "8.5.1.10, 8.5.6.12", basis: norm}
    because:
      en: The loads need the heads fixed in the cap, but piles over 0.6 m wide must meet it through a slip joint.
      uk: Навантаження вимагають жорсткого закладення паль, але палі завширшки понад 0,6 м сполучають із ростверком через шов ковзання.
    examples:
      fires: {hazard.undermined: true, variant.rigid_pile_head: true, variant.pile_width_m: 0.8}
      holds: {variant.pile_width_m: 0.6}
