# Piled rafts, barrettes, slot walls and caissons.

calculators:
  caisson_works:
    name: {en: 'Sinking, floating and wall of a caisson', uk: 'Занурення, спливання й міцність стін колодязя'}
    stage: contact
    situation: works
    combinations: all
    run: foundations.deep.caisson:works
    source: {doc: dbn, clause: "8.3.6.1", basis: practice}

formulas:
  caisson_capacity:
    name: {en: Capacity of the caisson's base, uk: Несуча здатність підошви колодязя}
    symbol: F_d
    unit: kN
    expression: k*R*A
    units: {R: kPa, A: m2}
    source: {basis: practice}
  caisson_friction:
    name: {en: Friction while sinking, uk: Сила тертя під час занурення}
    symbol: T
    unit: kN
    expression: k*u*(f*h + f_0*L)
    units: {u: m, f: kPa, h: m, f_0: kPa, L: m}
    source: {basis: practice}
  caisson_weight:
    name: {en: Weight of the shell, uk: Вага оболонки}
    symbol: G
    unit: kN
    expression: 0.9*A*(gamma_b*L - gamma_w*h_w)
    units: {A: m2, gamma_b: kN/m3, L: m, gamma_w: kN/m3, h_w: m}
    source: {basis: practice}
  caisson_lift:
    name: {en: Lift of the water, uk: Виштовхувальна сила води}
    symbol: F_w
    unit: kN
    expression: k*gamma_w*h_w*A
    units: {gamma_w: kN/m3, h_w: m, A: m2}
    source: {basis: practice}
  caisson_plugged:
    name: {en: Weight of the shell and its plug, uk: Вага оболонки з днищем}
    symbol: G
    unit: kN
    expression: 0.9*gamma_b*V
    units: {gamma_b: kN/m3, V: m3}
    source: {basis: practice}
  caisson_stress:
    name: {en: 'Stress in the wall, along it or round it', uk: Поздовжнє або кільцеве напруження в стіні}
    symbol: sigma
    unit: kPa
    expression: max((N + 4*M/(D - t))/A, q*D/(2*t))
    units: {N: kN, M: kN·m, D: m, t: m, A: m2, q: kPa}
    source: {basis: practice}

messages:
  size.caisson: {en: "⌀{diameter} m with {wall} m walls, sunk to {tip} m", uk: "⌀{diameter} м зі стінами {wall} м, занурений до глибини {tip} м"}
  size.barrettes: {en: "{count} {count|barrette|barrettes} {b} × {l} m to a depth of {tip} m", uk: "{count} {count|барета|барети|барет} {b} × {l} м до глибини {tip} м"}
  size.barrette_rows: {en: "{rows} {rows|row|rows} at {step} m of barrettes {b} × {l} m to a depth of {tip} m", uk: "{rows} {rows|ряд|ряди|рядів} барет {b} × {l} м із кроком {step} м до глибини {tip} м"}
  size.slot_wall: {en: "{b} m thick to a depth of {tip} m", uk: "завтовшки {b} м до глибини {tip} м"}
  size.piled_raft: {en: "a {b} × {l} m slab on {count} piles {pile}", uk: "плита {b} × {l} м, {count} {count|паля|палі|паль} {pile}"}
