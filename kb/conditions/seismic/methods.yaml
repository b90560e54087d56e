# Seismic regions: calculations and measures. Costs are rough allowances (practice).

calculators:
  site_intensity:
    name: {en: Seismic intensity of the site, uk: Сейсмічність майданчика}
    stage: hazards
    run: conditions.seismic.intensity:intensity
    source: {doc: shvets, clause: "7.9", basis: practice}
  seismic_bearing:
    name: {en: Bearing capacity in an earthquake, uk: Несуча здатність за сейсмічного впливу}
    stage: stability
    situation: shaken
    run: conditions.seismic.footings:bearing_capacity
    source: {doc: dbn, clause: "10.2.13", basis: practice}
  seismic_sliding:
    name: {en: Sliding in an earthquake, uk: Зсув за сейсмічного впливу}
    stage: stability
    situation: shaken
    run: conditions.seismic.footings:sliding
    source: {doc: dbn, clause: "10.2.14", basis: practice}
  seismic_slenderness:
    name: {en: Slenderness of a cast pile, uk: Гнучкість набивної чи бурової палі}
    stage: geometry
    situation: shaken
    run: conditions.seismic.piles:slenderness
    source: {doc: dbn, clause: "8.5.6.26", basis: practice}
  seismic_pile:
    name: {en: Piles in an earthquake, uk: Палі за сейсмічного впливу}
    stage: stability
    situation: shaken
    run: conditions.seismic.piles:pile_load
    source: {doc: dbn, clause: "Н.7", basis: practice}

checks:
  seismic_bearing:
    name: {en: Bearing capacity in an earthquake, uk: Несуча здатність за сейсмічного впливу}
    unit: "kN"
    source: {doc: dbn, clause: "10.2.13", basis: norm}
    failure:
      en: "{attempt}: in an earthquake the load is {value:.0f} kN, and the base may carry {limit:.0f} kN."
      uk: "{attempt}: під час землетрусу навантаження {value:.0f} кН перевищує допустиме {limit:.0f} кН."
  seismic_eccentricity:
    name: {en: Lift-off in an earthquake, uk: Відрив підошви за сейсмічного впливу}
    unit: "kN·m"
    source: {doc: shvets, clause: "7.9", basis: textbook}
    failure:
      en: "{attempt}: in an earthquake the moment is {value:.0f} kN·m, and at {limit:.0f} kN·m the load is already a third of the base off its centre."
      uk: "{attempt}: під час землетрусу момент становить {value:.0f} кН·м, а вже за {limit:.0f} кН·м ексцентриситет сягає третини ширини підошви."
  seismic_sliding:
    name: {en: Sliding in an earthquake, uk: Зсув за сейсмічного впливу}
    unit: "kN"
    source: {doc: dbn, clause: "10.2.14", basis: norm}
    failure:
      en: "{attempt}: in an earthquake the sliding force is {value:.0f} kN, and the soil may resist {limit:.0f} kN."
      uk: "{attempt}: під час землетрусу зсувна сила {value:.0f} кН перевищує допустиму {limit:.0f} кН."
  seismic_pile_load:
    name: {en: Load on a pile in an earthquake, uk: Навантаження на палю за сейсмічного впливу}
    unit: "kN"
    source: {doc: dbn, clause: "8.5.6.22, 8.5.6.23", basis: norm}
    failure:
      en: "{attempt}: in an earthquake a pile takes {value:.0f} kN and may carry {limit:.0f} kN."
      uk: "{attempt}: під час землетрусу навантаження на палю {value:.0f} кН перевищує допустиме {limit:.0f} кН."
  seismic_pile_pull:
    name: {en: Pull on a pile in an earthquake, uk: Висмикування палі за сейсмічного впливу}
    unit: "kN"
    source: {doc: dbn, clause: "8.5.6.22, 8.5.6.23", basis: norm}
    failure:
      en: "{attempt}: in an earthquake a pile is pulled with {value:.0f} kN and may hold {limit:.0f} kN."
      uk: "{attempt}: під час землетрусу висмикувальне зусилля в палі {value:.0f} кН перевищує допустиме {limit:.0f} кН."
  seismic_pile_shear:
    name: {en: Shear on a pile in an earthquake, uk: Горизонтальне навантаження на палю за сейсмічного впливу}
    unit: "kN"
    source: {doc: dbn, clause: "8.5.6.22", basis: practice}
    failure:
      en: "{attempt}: in an earthquake a pile takes a shear of {value:.0f} kN and may carry {limit:.0f} kN."
      uk: "{attempt}: під час землетрусу горизонтальне навантаження на палю {value:.0f} кН перевищує допустиме {limit:.0f} кН."
  seismic_slenderness:
    name: {en: Slenderness of a cast pile, uk: Відношення довжини палі до діаметра}
    unit: ""
    fitted: true
    source: {doc: dbn, clause: "8.5.6.26", basis: practice}
    failure:
      en: "{attempt}: the pile is {value:.1f} diameters long, and a seismic region allows {limit}."
      uk: "{attempt}: відношення довжини палі до діаметра {value:.1f}, а в сейсмічних районах допускається {limit}."

formulas:
  seismic_pile_shear:
    name: {en: "Ultimate shear on a pile with a fixed head, by Broms's method", uk: Граничне горизонтальне навантаження на палю із закладеною головою за методом Бромса}
    symbol: H_u
    unit: kN
    units: {L: m, M_y: kN·m, p_0: kN/m, k: kPa}
    source: {doc: dbn, clause: "8.5.6.22", basis: practice}
  site_intensity:
    name: {en: Seismic intensity of the site, uk: Сейсмічність майданчика}
    symbol: I
    expression: I_0 + k
    source: {doc: shvets, clause: "7.9", basis: textbook}
  seismic_shear:
    name: {en: Estimated seismic shear, uk: Орієнтовна сейсмічна поперечна сила}
    symbol: H_eq
    unit: kN
    expression: H + k*N
    units: {H: kN, N: kN}
    source: {basis: practice}
  seismic_axial:
    name: {en: Estimated greatest load in an earthquake, uk: Орієнтовне найбільше навантаження під час землетрусу}
    symbol: N_eq
    unit: kN
    expression: 0.9*N_d + (0.5*k + k_m)*N
    units: {N_d: kN, N: kN}
    source: {basis: practice}
  seismic_ultimate:
    name: {en: Ultimate load with the friction angle reduced for shaking, uk: Граничний опір основи зі зменшеним кутом внутрішнього тертя}
    symbol: N_u_eq
    unit: kN
    expression: A_prime*p_u
    units: {A_prime: m2, p_u: kPa, b_prime: m, phi_I: deg, c_I: kPa, delta: deg}
    source: {doc: dbn, clause: "Ж.3", basis: practice}
  seismic_allowed:
    name: {en: Load allowed in an earthquake, uk: Допустиме навантаження за сейсмічного впливу}
    symbol: N_a
    unit: kN
    expression: gamma_eq*N_u/gamma_n
    units: {N_u: kN}
    source: {doc: dbn, clause: "10.2.13", basis: norm}
  seismic_sliding:
    name: {en: Resistance to sliding in an earthquake, uk: Опір зсуву за сейсмічного впливу}
    symbol: F_sr
    unit: kN
    expression: gamma_eq*(F_v*tan(phi_I) + A*c_I + E_p)/gamma_n
    units: {F_v: kN, phi_I: deg, A: m2, c_I: kPa, E_p: kN}
    source: {doc: dbn, clause: "10.2.14", basis: norm}
  seismic_idle_depth:
    name: {en: Depth with no shaft friction, uk: "Глибина, до якої не враховують тертя по бічній поверхні"}
    symbol: h_d
    unit: m
    expression: min(1.2*H/(b_p*(1.2*gamma_I*tan(phi_I)/alpha + c_I)), 3/alpha)
    units: {H: kN, b_p: m, gamma_I: kN/m3, phi_I: deg, c_I: kPa}
    source: {doc: dbn, clause: "Н.7.3", basis: norm}
  seismic_pile_capacity:
    name: {en: "Capacity of a pile in an earthquake: toe and shaft", uk: "Несуча здатність палі за сейсмічного впливу: вістря та бічна поверхня"}
    symbol: F_eq
    unit: kN
    expression: F_R + F_f
    units: {F_R: kN, F_f: kN, z: m}
    source: {doc: dbn, clause: "Н.7.1", basis: norm}
  seismic_pile_force:
    name: {en: Force on a pile in an earthquake, uk: Зусилля в палі за сейсмічного впливу}
    symbol: N_eq
    unit: kN
    expression: gamma_n*(N_d/n + N_M)
    units: {N_d: kN, N_M: kN}
    source: {doc: dbn, clause: "8.5.6.22", basis: norm}
  liquefied_span_shear:
    name: {en: "Shear that a shaft carries across liquefied soil", uk: "Поперечна сила, яку стовбур передає крізь розріджений ґрунт"}
    symbol: H_u
    unit: kN
    expression: n*M_y/L
    units: {M_y: kN·m, L: m}
    source: {basis: practice}

tables:
  seismic_piles:
    name: {en: Factors on the toe and shaft of a pile in an earthquake, uk: Сейсмічні коефіцієнти умов роботи палі}
    source: {doc: dbn, clause: "Н.7.1", basis: norm}

measures:
  seismic_reinforcement:
    name: {en: A reinforcing cage through the foundation's full depth, uk: Арматурний каркас на всю висоту фундаменту}
    cost: {protection: 0.03}
  one_level:
    name: {en: "Cast foundations at one level, with equal pressures", uk: Монолітні фундаменти в одному рівні з однаковим тиском на основу}
  seismic_ties:
    name: {en: Seismic ties between the foundations, uk: Антисейсмічні зв’язки між фундаментами}
    cost: {protection: 0.04}
    conflicts:
      slip_joint:
        en: A slip joint lets the building slide in an earthquake. Fit stops that allow the ground's slow movement and no more, or shorten the compartments until no slip joint is needed.
        uk: Шов ковзання дає будівлі зсунутися під час землетрусу. Передбачте обмежувачі, що допускають лише повільні зрушення ґрунту, або скоротіть відсіки так, щоб шов був непотрібний.
  anchored_pile_heads:
    name: {en: "Pile heads anchored in the cap, and piles reinforced for seismic bending", uk: Закладення голів паль у ростверк і армування паль на сейсмічний згин}
    cost: {protection: 0.02}
    conflicts:
      slip_joint:
        en: An earthquake needs the heads anchored, and the ground's movement needs them free. Shorten the compartments until the ground moves no more than 2 cm, or have the joint specially designed.
        uk: Сейсмічний вплив вимагає закладення голів паль, а зрушення ґрунту — їх податливості. Скоротіть відсіки так, щоб переміщення не перевищувало 2 см, або розробіть спеціальний вузол.
      hinged_pile_joint:
        en: An earthquake needs the heads anchored, and the ground's movement needs them free. Shorten the compartments until the ground moves no more than 2 cm, or have the joint specially designed.
        uk: Сейсмічний вплив вимагає закладення голів паль, а зрушення ґрунту — їх податливості. Скоротіть відсіки так, щоб переміщення не перевищувало 2 см, або розробіть спеціальний вузол.
  withdrawn_casing:
    name: {en: Casing that is withdrawn, uk: "Обсадні труби, що видаляються"}
    cost: {protection: 0.05}

messages:
  need.microzoning:
    en: Order seismic microzoning, with a study of liquefaction.
    uk: Замовте сейсмічне мікрорайонування з дослідженням розрідження ґрунтів.
  assume.seismic_loads:
    en: The seismic loads on “{support}” are estimated from its weight and the building's proportions. Replace them with those of the structural analysis.
    uk: Сейсмічні навантаження на опору «{support}» оцінено за її вагою та пропорціями будівлі. Замініть їх результатами розрахунку конструкцій.
