# Sizing of a surcharge and its drains, and the wording of replacement.

calculators:
  surcharge:
    name: {en: Surcharge and drains, uk: Привантаження і дрени}
    stage: underlying
    situation: works
    run: treatments.surcharge:check
    source: {doc: shvets, clause: "7.4", basis: practice}

checks:
  surcharge_height:
    name: {en: Height of the surcharge, uk: Висота привантажувального насипу}
    unit: m
    source: {basis: practice}
    failure:
      en: "{attempt}: to outweigh the building the embankment would be {value:.1f} m high; {limit} m is practical."
      uk: "{attempt}: щоб перевищити тиск від будівлі, потрібен насип заввишки {value:.1f} м, а доцільно не більше {limit} м."
  surcharge_stability:
    name: {en: Stability of the surcharge, uk: Стійкість привантажувального насипу}
    unit: kPa
    fitted: true
    source: {doc: dbn, clause: "Ж.4", basis: practice}
    failure:
      en: "{attempt}: the embankment would weigh {value:.1f} kPa, and even in {stages} stages the soil carries only {limit:.1f} kPa."
      uk: "{attempt}: тиск від насипу {value:.1f} кПа, а ґрунт навіть за {stages} ступені відсипання витримує лише {limit:.1f} кПа."
  surcharge_time:
    name: {en: Time under the surcharge, uk: Тривалість привантаження}
    unit: days
    source: {doc: shvets, clause: "7.4", basis: practice}
    failure:
      en: "{attempt}: even with the closest drains, 90 % consolidation takes {value:.0f} days of the {limit:.0f} allowed."
      uk: "{attempt}: навіть за найменшого кроку дрен 90 % консолідації потребує {value:.0f} діб за відведених {limit:.0f}."

formulas:
  surcharge_height:
    name: {en: Least height of the surcharge, uk: Найменша висота привантажувального насипу}
    symbol: h_min
    unit: m
    expression: (sigma_net/gamma + (1 - U)*s)/U
    units: {sigma_net: kPa, gamma: kN/m3, s: m}
    source: {doc: shvets, clause: "7.4", basis: practice}
  surcharge_load:
    name: {en: Weight of the surcharge with the sand that sinks, uk: Тиск від насипу з урахуванням його осілої частини}
    symbol: q
    unit: kPa
    expression: gamma*(h + s)
    units: {gamma: kN/m3, h: m, s: m}
    source: {doc: shvets, clause: "7.4", basis: practice}
  surcharge_settlement:
    name: {en: Final settlement under the surcharge, uk: Кінцеве осідання під привантаженням}
    symbol: s_q
    unit: cm
    expression: beta*sum(sigma*h/E)/10
    units: {z: m, h: m, sigma: kPa, E: MPa}
    source: {doc: shvets, clause: "7.4", basis: practice}
  stable_surcharge:
    name: {en: Load that the soil carries at the last stage, uk: Допустимий тиск на останньому ступені}
    symbol: q_u
    unit: kPa
    expression: (2 + pi)*(c_u_0 + 0.25*U*q_0)/1.5
    units: {c_u_0: kPa, q_0: kPa}
    source: {doc: dbn, clause: "Ж.4", basis: practice}
  gained_strength:
    name: {en: Undrained strength after the surcharge, uk: Недренована міцність після привантаження}
    symbol: c_u
    unit: kPa
    expression: c_u_0 + 0.25*sigma_net
    units: {c_u_0: kPa, sigma_net: kPa}
    source: {basis: practice}
  vertical_degree:
    name: {en: Degree of consolidation by vertical flow, uk: Ступінь консолідації за вертикальної фільтрації}
    symbol: U_v
    units: {c_v: m2/year, t: years, H: m}
    source: {doc: shvets, clause: "7.4", basis: practice}
  radial_degree:
    name: {en: Degree of consolidation by flow to the drains, uk: Ступінь консолідації за фільтрації до дрен}
    symbol: U_r
    expression: 1 - exp(-8*c_h*t/((1.05*a)**2*(ln(1.05*a/d_w) - 0.75 + ln(2))))
    units: {c_h: m2/year, t: years, a: m, d_w: m}
    source: {doc: shvets, clause: "7.4", basis: practice}
  combined_degree:
    name: {en: Degree of consolidation, uk: Ступінь консолідації}
    symbol: U
    expression: 1 - (1 - U_v)*(1 - U_r)
    source: {doc: shvets, clause: "7.4", basis: practice}
  surcharge_time:
    name: {en: Time under the surcharge, uk: Тривалість привантаження}
    symbol: t
    unit: days
    expression: n*t_90
    units: {t_90: days}
    source: {doc: shvets, clause: "7.4", basis: practice}

items:
  surcharge_m3: {rate: 0.08, unit: m3, name: {en: 'surcharge, placed and taken off', uk: привантажувальний насип із подальшим зняттям}}
  drain_m: {rate: 0.008, unit: m, name: {en: 'band drains, installed', uk: стрічкові дрени із зануренням}}

measures:
  tests_after_surcharge:
    name: {en: 'Settlement plates, and tests of the soil after the surcharge', uk: Осадочні марки й випробування ґрунту після привантаження}
    cost: {protection: 0.03}

messages:
  layer.sand_pad: {en: Sand pad, uk: Піщана подушка}
  layer.replacing_material: {en: Compacted sand, uk: Ущільнений пісок}
  layer.replacing_loam: {en: Compacted non-swelling loam, uk: Ущільнений ненабрякливий суглинок}
  size.preloaded: {en: "preloaded to {depth} m", uk: "обтиснення до глибини {depth} м"}
  assume.preloaded:
    en: Tests after the surcharge must prove {gain} times the natural modulus of the organic soil, and a gain in its undrained strength of a quarter of the added stress.
    uk: Випробування після привантаження мають підтвердити зростання модуля деформації біогенного ґрунту в {gain} рази, а недренованої міцності — на чверть додаткового напруження.
  assume.preloaded_depth:
    en: A surcharge loads all the organic soil, so {value} m under the base is used instead of the trial's treated thickness.
    uk: Привантаження обтискає всю товщу біогенних ґрунтів, тому замість заданої товщини підготовки прийнято {value} м під підошвою.
  assume.surcharge_days:
    en: The surcharge may stand for up to {value} days.
    uk: Прийнято, що привантаження можна витримувати до {value} діб.
  assume.isotropic:
    en: “{layer}” is taken to drain no faster sideways than vertically.
    uk: Прийнято, що шар «{layer}» консолідується в горизонтальному напрямку не швидше, ніж у вертикальному.
