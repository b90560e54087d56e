# Help for the keys of a soil layer.

fields:
  layer.name:
    label: {en: "Name", uk: "Назва"}
    enter: {en: "The layer's number or name, as in the report.", uk: "Номер ІГЕ або назва шару, як у звіті."}
    where: &layer_name_where {en: "The borehole log or the geological section.", uk: "Колонка свердловини або інженерно-геологічний розріз."}
    affects: {en: "Only how the layer is named in results.", uk: "Лише те, як шар названо в результатах."}
  layer.soil:
    label: {en: "Soil", uk: "Вид ґрунту"}
    enter: {en: "The kind of soil. For a sand, choose by grain size.", uk: "Вид ґрунту. Для піску оберіть різновид за крупністю."}
    where: *layer_name_where
    affects:
      en: "Which tables and rules apply, and whether the layer may bear a foundation."
      uk: "Вибір таблиць і правил та придатність шару як несучого."
  layer.origin:
    label: {en: "Origin", uk: "Походження"}
    enter: {en: "How the soil was formed. Always state loess and eluvium.", uk: "Генезис ґрунту. Лесові й елювіальні ґрунти вказуйте завжди."}
    where: *layer_name_where
    affects: {en: "The search for special soils, and the tabulated modulus.", uk: "Виявлення особливих ґрунтів і табличний модуль деформації."}
  layer.thickness_m:
    label: {en: "Thickness", uk: "Товщина"}
    enter:
      en: "The layer's thickness, not the depth of its bottom. The last layer ends where the borehole does."
      uk: "Товщина шару, а не глибина його підошви. Останній шар закінчується на вибої свердловини."
    where: *layer_name_where
    affects:
      en: "Every depth and settlement. Nothing is assumed below the last layer."
      uk: "Усі глибини й осідання. Нижче останнього шару ґрунт вважається невідомим."
  layer.gamma_kn_m3:
    label: {en: "Unit weight γ", uk: "Питома вага γ"}
    enter: {en: "At natural water content. Multiply a density in g/cm³ by 9.81.", uk: "За природної вологості. Щільність у г/см³ помножте на 9,81."}
    where: &layer_gamma_kn_m3_where
      en: "The table of soil properties in the site investigation report."
      uk: "Таблиця фізико-механічних властивостей ґрунтів у звіті про вишукування."
    affects:
      en: "Stress from the soil's weight, the design resistance and the void ratio."
      uk: "Напруження від власної ваги ґрунту, розрахунковий опір і коефіцієнт пористості."
  layer.gamma_s_kn_m3:
    label: {en: "Unit weight of particles γs", uk: "Питома вага часток γs"}
    enter: {en: "Usually 26 to 27 kN/m³ for mineral soil.", uk: "Для мінеральних ґрунтів зазвичай 26–27 кН/м³."}
    where: *layer_gamma_kn_m3_where
    affects: {en: "The void ratio, saturation and weight under water.", uk: "Коефіцієнти пористості й водонасичення, вага ґрунту під водою."}
  layer.w:
    label: {en: "Water content w", uk: "Природна вологість w"}
    enter: {en: "A fraction of the dry mass: 18 % is 0.18.", uk: "У частках одиниці: 18 % — це 0,18."}
    where: *layer_gamma_kn_m3_where
    affects: {en: "The void ratio, saturation and consistency.", uk: "Коефіцієнти пористості й водонасичення, консистенція."}
  layer.w_l:
    label: {en: "Liquid limit wL", uk: "Межа текучості wL"}
    enter:
      en: "For clayey soil, as a fraction. It is above the plastic limit."
      uk: "Для глинистого ґрунту, у частках одиниці. Вона більша за межу розкочування."
    where: *layer_gamma_kn_m3_where
    affects:
      en: "The soil's name and consistency; signs of collapse or swelling."
      uk: "Назва й консистенція ґрунту, ознаки просідання чи набрякання."
  layer.w_p:
    label: {en: "Plastic limit wP", uk: "Межа розкочування wP"}
    enter: {en: "For clayey soil, as a fraction.", uk: "Для глинистого ґрунту, у частках одиниці."}
    where: *layer_gamma_kn_m3_where
    affects: {en: "The plasticity and liquidity indices.", uk: "Число пластичності й показник текучості."}
  layer.void_ratio:
    label: {en: "Void ratio e", uk: "Коефіцієнт пористості e"}
    enter: {en: "Needed only without the two unit weights and the water content.", uk: "Потрібен, лише якщо немає обох питомих ваг і вологості."}
    where: *layer_gamma_kn_m3_where
    affects: {en: "A sand's density, and the values read from the norm's tables.", uk: "Щільність складу піску й значення з таблиць норм."}
  layer.liquidity_index:
    label: {en: "Liquidity index IL", uk: "Показник текучості IL"}
    enter:
      en: "Needed only without the water content and both limits. It is negative for hard soil."
      uk: "Потрібен, лише якщо немає вологості й обох меж пластичності. У твердого ґрунту від’ємний."
    where: *layer_gamma_kn_m3_where
    affects:
      en: "The founding depth, the design resistance and the capacity of piles."
      uk: "Глибина закладання, розрахунковий опір і несуча здатність паль."
  layer.phi_deg:
    label: {en: "Friction angle φII", uk: "Кут внутрішнього тертя φII"}
    enter:
      en: "The design value for deformations. Left out, it comes from the norm's tables where they apply."
      uk: "Розрахункове значення для розрахунку за деформаціями. Якщо не задано, береться з таблиць норм, де вони застосовні."
    where: &layer_phi_deg_where {en: "Direct shear or triaxial tests.", uk: "Випробування на зріз або тривісний стиск."}
    affects: &layer_phi_deg_affects
      en: "The design resistance, bearing capacity and stability."
      uk: "Розрахунковий опір, несуча здатність і стійкість."
  layer.c_kpa:
    label: {en: "Cohesion cII", uk: "Питоме зчеплення cII"}
    enter:
      en: "The design value for deformations. Reports often give MPa: 0.021 MPa is 21 kPa."
      uk: "Розрахункове значення для розрахунку за деформаціями. У звітах воно часто в МПа: 0,021 МПа — це 21 кПа."
    where: *layer_phi_deg_where
    affects: *layer_phi_deg_affects
  layer.e_mpa:
    label: {en: "Deformation modulus E", uk: "Модуль деформації E"}
    enter:
      en: "At natural water content. Left out, it comes from the norm's tables where they apply."
      uk: "За природної вологості. Якщо не задано, береться з таблиць норм, де вони застосовні."
    where: &layer_e_mpa_where
      en: "Plate tests, or oedometer tests corrected to them."
      uk: "Штампові випробування або приведені до них компресійні."
    affects: {en: "Settlement, tilt and the depth of the compressible zone.", uk: "Осідання, крен і глибина стисливої товщі."}
  layer.poisson_ratio:
    label: {en: "Poisson's ratio ν", uk: "Коефіцієнт поперечної деформації ν"}
    enter: {en: "Left out, it is taken by the kind of soil.", uk: "Якщо не задано, приймається за видом ґрунту."}
    where: {en: "Triaxial tests.", uk: "Випробування на тривісний стиск."}
    affects: {en: "Tilt and the settlement of piles.", uk: "Крен і осідання паль."}
  layer.r_c_mpa:
    label: {en: "Uniaxial strength Rc", uk: "Межа міцності на одновісний стиск Rc"}
    enter: {en: "For rock, at saturation.", uk: "Для скельного ґрунту, у водонасиченому стані."}
    where: *layer_gamma_kn_m3_where
    affects: {en: "The capacity of a base or pile on rock.", uk: "Несуча здатність скельної основи й паль-стояків."}
  layer.permeability_m_day:
    label: {en: "Permeability", uk: "Коефіцієнт фільтрації"}
    enter: {en: "In metres a day: 1 cm/s is 864 m/day.", uk: "У метрах на добу: 1 см/с — це 864 м/добу."}
    where: {en: "A pumping, infiltration or laboratory test.", uk: "Дослідне відкачування, наливання або лабораторне випробування."}
    affects: {en: "Which grouts can be used, and the rate of consolidation.", uk: "Вибір способу закріплення і швидкість консолідації."}
  layer.boulders:
    label: {en: "Boulders", uk: "Валуни"}
    enter: {en: "Whether the layer holds boulders or other hard inclusions.", uk: "Чи містить шар валуни або інші тверді включення."}
    where: *layer_name_where
    affects: {en: "Whether piles and tools can be driven through it.", uk: "Можливість занурити крізь нього палі й робочі органи."}
  layer.aquiclude:
    label: {en: "Aquiclude", uk: "Водотрив"}
    enter:
      en: "Whether the layer holds water up. Left out, hard and semi-hard clay and loam do, but not loess."
      uk: "Чи є шар водотривким. Якщо не задано, такими вважаються тверді й напівтверді нелесові глини та суглинки."
    where: {en: "The report's section on groundwater.", uk: "Гідрогеологічний розділ звіту про вишукування."}
    affects: {en: "Stress from the soil's weight below the groundwater.", uk: "Напруження від власної ваги ґрунту нижче рівня підземних вод."}
  layer.saturated:
    label: {en: "At saturation", uk: "У водонасиченому стані"}
    enter:
      en: "The properties of the soaked soil, for loess, swelling and saline soil."
      uk: "Характеристики замоченого ґрунту — для лесових, набрякливих і засолених ґрунтів."
    where: *layer_gamma_kn_m3_where
    affects: {en: "Resistance and settlement where wetting is possible.", uk: "Опір і осідання, якщо можливе замочування."}
  saturated.phi_deg:
    label: {en: "Friction angle at saturation", uk: "Кут внутрішнього тертя при водонасиченні"}
    enter: &saturated_phi_deg_enter {en: "The design value for soaked samples.", uk: "Розрахункове значення для замочених зразків."}
    where: *layer_phi_deg_where
    affects: &saturated_phi_deg_affects {en: "The resistance of the wetted base.", uk: "Розрахунковий опір замоченої основи."}
  saturated.c_kpa:
    label: {en: "Cohesion at saturation", uk: "Питоме зчеплення при водонасиченні"}
    enter: *saturated_phi_deg_enter
    where: *layer_phi_deg_where
    affects: *saturated_phi_deg_affects
  saturated.e_mpa:
    label: {en: "Modulus at saturation", uk: "Модуль деформації при водонасиченні"}
    enter: {en: "The value for soaked soil.", uk: "Значення для замоченого ґрунту."}
    where: *layer_e_mpa_where
    affects: {en: "Settlement after wetting.", uk: "Осідання після замочування."}
  saturated.gamma_kn_m3:
    label: {en: "Unit weight at saturation", uk: "Питома вага при водонасиченні"}
    enter: {en: "Left out, it is worked out from the void ratio.", uk: "Якщо не задано, обчислюється за коефіцієнтом пористості."}
    where: *layer_gamma_kn_m3_where
    affects: {en: "Collapse under the soil's own weight.", uk: "Просідання від власної ваги ґрунту."}
