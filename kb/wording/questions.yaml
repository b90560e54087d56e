# What to find out, and what was assumed.

messages:
  need.deeper_borehole:
    en: "The borehole ends at {bottom} m; drill to at least {depth} m."
    uk: "Свердловина закінчується на глибині {bottom} м; поглибте її щонайменше до {depth} м."
  need.gamma_kn_m3:
    en: "Measure the unit weight of “{layer}” (cutting ring)."
    uk: "Визначте питому вагу шару «{layer}» (метод ріжучого кільця)."
  need.void_ratio:
    en: "Find the void ratio of “{layer}” (unit weight, particle density and water content)."
    uk: "Визначте коефіцієнт пористості шару «{layer}» (питома вага, щільність часток і вологість)."
  need.saturation:
    en: "Find the saturation of “{layer}” (water content and particle density)."
    uk: "Визначте коефіцієнт водонасичення шару «{layer}» (вологість і щільність часток)."
  need.liquidity_index:
    en: "Find the liquidity index of “{layer}” (water content, liquid and plastic limits)."
    uk: "Визначте показник текучості шару «{layer}» (вологість, межі текучості й розкочування)."
  need.plasticity_index:
    en: "Find the liquid and plastic limits of “{layer}” (cone and thread-rolling tests)."
    uk: "Визначте межі текучості й розкочування шару «{layer}» (балансирний конус і розкочування у джгут)."
  need.w_l:
    en: "Find the liquid and plastic limits and the particle density of “{layer}” (cone, thread rolling, pycnometer)."
    uk: "Визначте межі текучості й розкочування та щільність часток шару «{layer}» (балансирний конус, розкочування у джгут, пікнометр)."
  need.phi_deg:
    en: "Test the friction angle of “{layer}” (direct shear)."
    uk: "Визначте кут внутрішнього тертя шару «{layer}» (випробування на зріз)."
  need.c_kpa:
    en: "Test the cohesion of “{layer}” (direct shear)."
    uk: "Визначте питоме зчеплення шару «{layer}» (випробування на зріз)."
  need.e_mpa:
    en: "Test the deformation modulus of “{layer}” (plate, oedometer or CPT)."
    uk: "Визначте модуль деформації шару «{layer}» (штамп, компресія або зондування)."
  need.poisson_ratio:
    en: "Find Poisson's ratio of “{layer}” (triaxial test)."
    uk: "Визначте коефіцієнт поперечної деформації шару «{layer}» (тривісний стиск)."
  need.r_c_mpa:
    en: "Test the uniaxial strength of “{layer}” at saturation."
    uk: "Визначте межу міцності шару «{layer}» на одновісний стиск у водонасиченому стані."
  need.permeability_m_day:
    en: "Find the permeability of “{layer}” (pumping or infiltration test)."
    uk: "Визначте коефіцієнт фільтрації шару «{layer}» (дослідне відкачування або наливання)."
  need.frost:
    en: "Give the normative frost depth from the survey report, or the nearest city."
    uk: "Задайте нормативну глибину промерзання зі звіту про вишукування або найближче місто."
  need.structure:
    en: "Give the building's structure: it sets the limit deformations."
    uk: "Задайте конструктивну схему будівлі: від неї залежать граничні деформації."
  need.height:
    en: "Give the height of the structure: it sets the limit deformations."
    uk: "Задайте висоту споруди: від неї залежать граничні деформації."
  need.limits_for_height:
    en: "Annex И has no limits for this structure at such a height; they must come from its designer."
    uk: "Додаток И не містить граничних деформацій для такої споруди цієї висоти; їх має задати її проєктувальник."
  need.plan: {en: "Give the building's length and width.", uk: "Задайте довжину й ширину будівлі."}
  need.count:
    en: "Give the number of supports {support}, so that the building's whole load is known."
    uk: "Задайте кількість опор {support}, щоб визначити повне навантаження від будівлі."
  need.wall_length:
    en: "Give the length of the wall {support}, so that the building's whole load is known."
    uk: "Задайте довжину стіни {support}, щоб визначити повне навантаження від будівлі."
  assume.topsoil_weight:
    en: "The unit weight of “{layer}” is taken as {value} kN/m³."
    uk: "Питому вагу шару «{layer}» прийнято {value} кН/м³."
  assume.table_phi_deg:
    en: "The friction angle of “{layer}”, {value}°, is from the tables of annex В of the norm."
    uk: "Кут внутрішнього тертя шару «{layer}» {value}° прийнято за таблицями додатка В ДБН."
  assume.table_c_kpa:
    en: "The cohesion of “{layer}”, {value} kPa, is from the tables of annex В of the norm."
    uk: "Питоме зчеплення шару «{layer}» {value} кПа прийнято за таблицями додатка В ДБН."
  assume.table_e_mpa:
    en: "The modulus of “{layer}”, {value} MPa, is from the tables of annex В of the norm."
    uk: "Модуль деформації шару «{layer}» {value} МПа прийнято за таблицями додатка В ДБН."
  assume.alluvial:
    en: "“{layer}” is read as alluvial in the table of moduli."
    uk: "У таблиці модулів деформації шар «{layer}» прийнято алювіальним."
  assume.sand_filler:
    en: "The coarse soil “{layer}” is taken to have a sand filler."
    uk: "Великоуламковий ґрунт «{layer}» прийнято з піщаним заповнювачем."
  assume.basement_depth_m: {en: "The building is taken to have no basement.", uk: "Будівлю прийнято без підвалу."}
  assume.heated:
    en: "The building is taken as unheated, which gives the deepest frost."
    uk: "Будівлю прийнято неопалюваною, що дає найбільшу глибину промерзання."
  assume.consequence_class: {en: "The consequence class is taken as CC2.", uk: "Клас наслідків прийнято СС2."}
  assume.indoor_temperature_c:
    en: "For frost, the rooms by the outer foundations are taken at 0 °C, the coldest in the table."
    uk: "Для розрахунку промерзання температуру приміщень біля зовнішніх фундаментів прийнято 0 °C — найнижчу в таблиці."
  assume.floor:
    en: "The ground floor is taken to rest on the soil; if it is suspended, add its weight and load to the supports'."
    uk: "Підлогу першого поверху прийнято по ґрунту; якщо її влаштовують по перекриттю, його вагу й навантаження слід додати до навантажень на опори."
  assume.plan:
    en: "With no plan of the building, each pit is taken as large as its footing."
    uk: "Без розмірів будівлі в плані котлован прийнято за розміром фундаменту."
  assume.design_load:
    en: "The design load on {support} is taken as 1.2 times the service load."
    uk: "Граничне розрахункове навантаження на опору {support} прийнято в 1,2 раза більшим за експлуатаційне."
  assume.central:
    en: "A moment or horizontal force that is not given for {support} is taken as absent."
    uk: "Не заданий для опори {support} момент або горизонтальну силу прийнято відсутніми."
  assume.spacing: {en: "The spacing of {support} is taken as {value} m.", uk: "Крок опор {support} прийнято {value} м."}
  assume.count:
    en: "The count of {support} is taken as {count}."
    uk: "Кількість опор {support} прийнято {count}."
  assume.wall_length:
    en: "The wall {support} is priced as {value} m long."
    uk: "Для підрахунку обсягів довжину стіни {support} прийнято {value} м."
  assume.frost_by_city:
    en: "The normative frost depth for {city}, {value:.2f} m, is worked out from monthly mean temperatures."
    uk: "Нормативну глибину промерзання для пункту «{city}» {value:.2f} м обчислено за середньомісячними температурами."
  assume.frost_customary:
    en: "The normative frost depth for {city} is taken as the customary {customary} m; recent temperatures give only {value:.2f} m."
    uk: "Нормативну глибину промерзання для пункту «{city}» прийнято традиційною — {customary} м; за сучасними температурами виходить лише {value:.2f} м."
  assume.target_values:
    en: "{treatment}: the works must prove a void ratio of at most {void_ratio:.2f}, and at saturation φ = {phi}°, c = {c} kPa and E = {e} MPa."
    uk: "{treatment}: під час робіт слід підтвердити коефіцієнт пористості не більше {void_ratio:.2f}, а у водонасиченому стані — φ = {phi}°, c = {c} кПа, E = {e} МПа."
  assume.indicative_rates:
    en: "Costs use relative, indicative rates, not prices."
    uk: "Вартість визначено за відносними орієнтовними розцінками, а не за цінами."
  assume.scaled_rates:
    en: "Rates that the rate book lacks keep their indicative proportion to concrete: {items}."
    uk: "Розцінки, яких немає у вашому збірнику, прийнято в орієнтовній пропорції до бетону: {items}."
  assume.floor_load:
    en: "The load on the ground floor is taken as {value} kPa (DBN 8.1.3)."
    uk: "Навантаження на підлогу прийнято {value} кПа (ДБН, п. 8.1.3)."
  assume.layout:
    en: "The supports have no positions, so they are laid out on the plan: {layout}. Give `at` or `building.grid` for the real one."
    uk: "Положення опор не задано, тому їх розставлено на плані так: {layout}. Для справжнього плану задайте `at` або `building.grid`."
  layout.columns:
    en: "columns ({count}) at least {spacing} m apart, the heavier inside"
    uk: "колони ({count}) з кроком від {spacing} м, важчі всередині"
  layout.walls:
    en: "{length} m of wall, {edge} m of it round the edge"
    uk: "стіни завдовжки {length} м, із них {edge} м по периметру"
  assume.mark:
    en: "{supports} get one foundation, sized for loads from {least:.0f} to {most:.0f} kN."
    uk: "Для опор {supports} прийнято один фундамент, розрахований на навантаження від {least:.0f} до {most:.0f} кН."
  assume.section:
    en: "The section of {support} is taken as a square of {value} m."
    uk: "Переріз опори {support} прийнято квадратним зі стороною {value} м."
  assume.wall_thickness:
    en: "The wall {support} is taken as {value} m thick."
    uk: "Товщину стіни {support} прийнято {value} м."
  assume.planned_fill:
    en: "The site is raised by {value:.2f} m of new fill, taken as loose, at 18 kN/m³. All depths but those of the layers and the water are from the planned surface, also for pile tests and old foundations."
    uk: "Майданчик підсипають на {value:.2f} м; підсипку прийнято неущільненою, 18 кН/м³. Усі глибини, крім глибин шарів і води, відлічено від планувальної позначки, зокрема для випробуваних паль і наявних фундаментів."
  assume.cut:
    en: "The site is cut by {value:.2f} m. All depths but those of the layers and the water are from the planned surface, also for pile tests and old foundations."
    uk: "Майданчик зрізають на {value:.2f} м. Усі глибини, крім глибин шарів і води, відлічено від планувальної позначки, зокрема для випробуваних паль і наявних фундаментів."
  assume.cut_to_lowest:
    en: "With no planned level, the site is taken as cut to its lowest borehole, here by {value:.2f} m."
    uk: "Планувальну позначку не задано, тому прийнято зрізання до найнижчої свердловини, тут на {value:.2f} м."
  assume.boreholes_centred:
    en: "The boreholes' coordinates are not from the plan's corner, so the building is taken to stand at their centre."
    uk: "Координати свердловин відлічено не від кута плану, тому будівлю розміщено в їх центрі."
  layer.planned_fill:
    en: "New fill"
    uk: "Планувальна підсипка"
