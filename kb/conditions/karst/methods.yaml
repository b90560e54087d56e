# Karst: calculations and measures. Costs are rough allowances (practice).

calculators:
  sinkhole:
    name: {en: Design sinkhole, uk: Розрахунковий карстовий провал}
    stage: hazards
    run: conditions.karst.bridging:sinkhole
    source: {doc: dbn, clause: "10.3.2", basis: practice}
  sinkhole_bridge:
    name: {en: Foundation over a sinkhole, uk: Фундамент над провалом}
    stage: stability
    run: conditions.karst.bridging:bridge
    source: {doc: dbn, clause: "10.3.4", basis: practice}
  karst_shaft:
    name: {en: Piles through karst, uk: "Палі, що прорізають карст"}
    stage: resistance
    run: conditions.karst.bridging:idle_shaft
    source: {doc: dbn, clause: "8.5.6.18", basis: practice}
  sinkhole_piles:
    name: {en: Piles beside a sinkhole, uk: Палі поруч із провалом}
    stage: stability
    run: conditions.karst.bridging:piles
    source: {doc: dbn, clause: "8.5.6.20", basis: practice}
  bridged_span:
    name: {en: "Span to bridge", uk: "Проліт над провалом"}
    stage: resistance
    run: conditions.karst.bridging:span
    source: {doc: dbn, clause: "10.3.4", basis: practice}

settings:
  deepest_bridge_m: {default: 2.5, combine: min, label: {en: deepest section that bridges a sinkhole, uk: найбільша висота перерізу над провалом}}

checks:
  sinkhole_span:
    name: {en: Stability over a sinkhole, uk: Стійкість над провалом}
    unit: "m"
    source: {doc: dbn, clause: "10.3.4", basis: practice}
    failure:
      en: "{attempt}: a sinkhole of {value:.1f} m at a corner would tip the foundation, which stays wholly supported only up to {limit:.1f} m."
      uk: "{attempt}: провал діаметром {value:.1f} м під кутом перекинув би фундамент, який повністю зберігає опору лише за діаметра до {limit:.1f} м."
  sinkhole_pressure:
    name: {en: Pressure beside a sinkhole, uk: Тиск поруч із провалом}
    unit: "kPa"
    source: {doc: dbn, clause: "10.3.4", basis: practice}
    failure:
      en: "{attempt}: beside a sinkhole the pressure rises to {value:.0f} kPa, and {limit:.0f} kPa is allowed."
      uk: "{attempt}: поруч із провалом тиск зростає до {value:.0f} кПа за допустимого {limit:.0f} кПа."
  sinkhole_section:
    name: {en: Section over a sinkhole, uk: Переріз над провалом}
    unit: "m"
    source: {doc: dbn, clause: "10.3.7", basis: practice}
    failure:
      en: "{attempt}: to bridge a sinkhole the section must be {value:.2f} m deep, and {limit} m is the most that is practical."
      uk: "{attempt}: щоб перекрити провал, потрібен переріз заввишки {value:.2f} м, а доцільна висота не перевищує {limit} м."
  sinkhole_pile_load:
    name: {en: Load on a pile beside a sinkhole, uk: Навантаження на палю поруч із провалом}
    unit: "kN"
    source: {doc: dbn, clause: "8.5.6.20", basis: practice}
    failure:
      en: "{attempt}: beside a sinkhole a pile takes {value:.0f} kN and may carry {limit:.0f} kN."
      uk: "{attempt}: поруч із провалом навантаження на палю {value:.0f} кН перевищує допустиме {limit:.0f} кН."
  karst_toe:
    name: {en: Piles through the karst, uk: Прорізання закарстованої зони}
    unit: "m"
    source: {doc: dbn, clause: "8.5.6.18", basis: practice}
    failure:
      en: "{attempt}: the toes stop inside the karst zone at {limit} m, and must reach {value} m."
      uk: "{attempt}: вістря залишаються в закарстованій зоні на глибині {limit} м, а мають сягати {value} м."

formulas:
  sinkhole_pressure:
    name: {en: Peak pressure with a sinkhole under a corner, uk: Найбільший тиск за провалу під кутом}
    symbol: p_k
    unit: kPa
    expression: k*p
    units: {p: kPa, D: m, B: m, L: m}
    source: {basis: practice}
  sinkhole_pile_load:
    name: {en: Peak load on a pile with a sinkhole under a corner, uk: Найбільше навантаження на палю за провалу під кутом}
    symbol: N_k
    unit: kN
    expression: k*N
    units: {N: kN, D: m, B: m, L: m}
    source: {basis: practice}

tables:
  karst_subsidence:
    name: {en: Groups of karst that subsides with no sinkholes, uk: Групи непровальних закарстованих територій}
    source: {doc: shvets, clause: "7.10", basis: textbook}

treatments:
  karst_grouting:
    name: {en: Grouting of the karst zone, uk: Тампонаж закарстованої зони}
    phrase: {en: over grouted karst, uk: над затампонованим карстом}
    run: conditions.karst.bridging:Grouting
    foundations: [strip, pad, strip_and_pad, raft]
    parameters: {void_share: 0.05, hole_spacing_m: 6}  # practice
    source: {doc: dbn, clause: "10.3.6, 15.10", basis: practice}

items:
  karst_grout_m3: {rate: 0.45, unit: m3, name: {en: grout for cavities, uk: тампонажний розчин}}
  karst_hole_m: {rate: 0.12, unit: m, name: {en: grouting holes, uk: тампонажні свердловини}}

measures:
  karst_water_control:
    name: {en: "Control of runoff, leaks and pumping on karst", uk: Водозахист і обмеження техногенних впливів на карст}
    cost: {protection: 0.04}
    conflicts:
      permanent_drainage:
        en: Pumping speeds up karst and suffusion. Prefer a watertight, ballasted basement, or raise its floor.
        uk: Відкачування води активізує карст і суфозію. Надайте перевагу водонепроникному підвалу з привантаженням або підніміть його підлогу.
  karst_cantilevers:
    name: {en: Continuous reinforcement and cantilevers that bridge a sinkhole, uk: Нерозрізне армування та консольні виступи для перекриття провалу}
  drop_out_piles:
    name: {en: A cap that bridges a sinkhole and lets piles drop out, uk: "Ростверк, що перекриває провал і допускає випадіння паль"}
    cost: {protection: 0.06}
    conflicts:
      anchored_pile_heads:
        en: An anchored pile cannot drop out and would hang on the cap. Cut through the karst, or design the cap for that weight.
        uk: Закладена паля не може випасти й повисне на ростверку. Проріжте карст або розрахуйте ростверк на цю вагу.

messages:
  need.sinkhole:
    en: "Order a karst survey: the design diameter and depth of a sinkhole, or the tilt of the ground where it only subsides."
    uk: "Замовте карстологічні вишукування: розрахункові діаметр і глибину провалу або нахил поверхні для непровальної території."
  need.karst_zone:
    en: Find the top and bottom of the karst zone by drilling and geophysics.
    uk: Визначте бурінням і геофізичними методами покрівлю й підошву закарстованої зони.
  assume.no_weak_rim:
    en: No weakened rim is added around the sinkhole.
    uk: Ослаблену зону навколо провалу не враховано.
  assume.karst_voids:
    en: Cavities are taken as {share} % of the karst zone; check holes must prove that they are filled.
    uk: Об’єм порожнин прийнято {share} % закарстованої зони; їх заповнення слід підтвердити контрольним бурінням.
  size.grouted: {en: "karst grouted to {depth} m", uk: "карст затампоновано до {depth} м"}
  input.karst_upside_down:
    en: must be deeper than the top of the karst zone, {top} m. Both are depths from the surface.
    uk: має бути глибше за покрівлю закарстованої зони, {top} м. Обидві глибини відлічують від поверхні.
