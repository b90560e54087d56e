# Help for the keys of special soils.

fields:
  layer.swelling:
    label: {en: "Swelling", uk: "Набрякання"}
    enter:
      en: "The results of swelling tests, or none if the soil does not swell."
      uk: "Результати випробувань на набрякання або «немає», якщо ґрунт ненабрякливий."
    where: &soak {en: "Oedometer tests with soaking.", uk: "Компресійні випробування із замочуванням."}
    affects: {en: "Heave and shrinkage of the base.", uk: "Підняття й усадка основи."}
  swelling.free_strain:
    label: {en: "Free swelling strain", uk: "Відносне вільне набрякання"}
    enter: {en: "The strain on soaking with no load, as a fraction.", uk: "Деформація при замочуванні без навантаження, у частках одиниці."}
    where: *soak
    affects: {en: "The soil counts as swelling from 0.04.", uk: "Від 0,04 ґрунт вважається набрякливим."}
  swelling.p_sw_kpa:
    label: {en: "Swelling pressure", uk: "Тиск набрякання"}
    enter: {en: "The pressure under which the soaked soil no longer swells.", uk: "Тиск, за якого замочений ґрунт уже не набрякає."}
    where: *soak
    affects: {en: "The depth of the swelling zone.", uk: "Глибина зони набрякання."}
  swelling.strain:
    label: {en: "Swelling under load", uk: "Набрякання під навантаженням"}
    enter:
      en: "Pairs of pressure in kPa and strain as a fraction, with pressures rising."
      uk: "Пари «тиск у кПа — деформація в частках одиниці» за зростанням тиску."
    where: *soak
    affects: {en: "The heave of the foundation.", uk: "Підняття фундаменту."}
  swelling.shrinkage:
    label: {en: "Shrinkage strain", uk: "Відносна усадка"}
    enter: {en: "The linear strain on drying, as a fraction.", uk: "Лінійна деформація при висиханні, у частках одиниці."}
    where:
      en: "The table of soil properties in the site investigation report."
      uk: "Таблиця фізико-механічних властивостей ґрунтів у звіті про вишукування."
    affects: {en: "Settlement when the soil dries.", uk: "Осідання при висиханні ґрунту."}
  swelling.w_eq:
    label: {en: "Final water content", uk: "Усталена вологість"}
    enter:
      en: "The water content reached under a sealed surface, as a fraction."
      uk: "Вологість, що встановиться під екранованою поверхнею, у частках одиниці."
    where: &report {en: "The conclusions of the site investigation report.", uk: "Висновки звіту про інженерно-геологічні вишукування."}
    affects: {en: "Heave without any leak.", uk: "Підняття без аварійного замочування."}
  swelling.moisture_factor:
    label: {en: "Moisture factor k", uk: "Коефіцієнт набрякання за вологістю k"}
    enter: {en: "The factor of formula (Д.22); 2 if left out.", uk: "Коефіцієнт формули (Д.22); якщо не задано — 2."}
    where: *soak
    affects: {en: "Heave under a sealed surface.", uk: "Підняття при екрануванні поверхні."}
  swelling.decay_per_m:
    label: {en: "Decay of swelling with depth", uk: "Згасання набрякання з глибиною"}
    enter:
      en: "0.31 for Sarmatian, 0.36 for Aral and 0.42 for Khvalynian clay; 0.2 if left out."
      uk: "0,31 для сарматських, 0,36 для аральських і 0,42 для хвалинських глин; якщо не задано — 0,2."
    where: {en: "The clay's age, from the site investigation report.", uk: "Вік глини зі звіту про вишукування."}
    affects: {en: "The heave of piles.", uk: "Підняття паль."}
  layer.slag:
    label: {en: "Slag", uk: "Шлак"}
    enter: {en: "Whether the layer contains slag.", uk: "Чи містить шар шлак."}
    where: &log {en: "The borehole log or the geological section.", uk: "Колонка свердловини або інженерно-геологічний розріз."}
    affects:
      en: "Such a layer is taken as swelling until it is tested."
      uk: "Такий шар вважається набрякливим, доки його не випробувано."
  layer.saline:
    label: {en: "Salinity", uk: "Засоленість"}
    enter: {en: "The results of salinity tests, or none.", uk: "Результати випробувань засоленого ґрунту або «немає»."}
    where: &salt {en: "Chemical analysis and tests under long seepage.", uk: "Хімічний аналіз і випробування за тривалої фільтрації."}
    affects: {en: "Settlement and loss of strength as salts leach out.", uk: "Суфозійне осідання і втрата міцності при вилуговуванні."}
  saline.salt_content:
    label: {en: "Salt content", uk: "Вміст солей"}
    enter: {en: "Soluble salts as a fraction of the dry mass.", uk: "Частка розчинних солей від маси сухого ґрунту."}
    where: *salt
    affects: {en: "Whether the soil counts as saline.", uk: "Віднесення ґрунту до засолених."}
  saline.strain:
    label: {en: "Suffusion strain", uk: "Відносний суфозійний стиск"}
    enter:
      en: "Pairs of pressure in kPa and strain as a fraction, with pressures rising."
      uk: "Пари «тиск у кПа — деформація в частках одиниці» за зростанням тиску."
    where: *salt
    affects: {en: "Suffusion settlement.", uk: "Суфозійне осідання."}
  saline.leached:
    label: {en: "After leaching", uk: "Після вилуговування"}
    enter: {en: "The strength of the leached soil.", uk: "Міцність вилуженого ґрунту."}
    where: &shear {en: "Direct shear or triaxial tests.", uk: "Випробування на зріз або тривісний стиск."}
    affects: {en: "The design resistance where leaching is possible.", uk: "Розрахунковий опір, якщо можливе вилуговування."}
  leached.phi_deg:
    label: {en: "Friction angle after leaching", uk: "Кут внутрішнього тертя після вилуговування"}
    enter: {en: "The design value for leached samples.", uk: "Розрахункове значення для вилужених зразків."}
    where: *shear
    affects: {en: "The resistance of the leached base.", uk: "Розрахунковий опір вилуженої основи."}
  leached.c_kpa:
    label: {en: "Cohesion after leaching", uk: "Питоме зчеплення після вилуговування"}
    enter: {en: "The design value for leached samples.", uk: "Розрахункове значення для вилужених зразків."}
    where: *shear
    affects: {en: "The resistance of the leached base.", uk: "Розрахунковий опір вилуженої основи."}
  layer.frozen:
    label: {en: "Frozen state", uk: "Мерзлий стан"}
    enter:
      en: "Fill in if the layer is frozen. Give its strength and modulus as they are after thawing."
      uk: "Заповніть, якщо шар мерзлий. Міцність і модуль шару задайте для відталого стану."
    where: &thaw {en: "Tests of frozen or freezing soil.", uk: "Випробування мерзлого ґрунту або ґрунту, що промерзає."}
    affects: {en: "Settlement on thawing.", uk: "Осідання при відтаванні."}
  frozen.permafrost:
    label: {en: "Permafrost", uk: "Багаторічна мерзлота"}
    enter:
      en: "Left out, soil frozen below 2.5 m is taken as permafrost."
      uk: "Якщо не задано, ґрунт, мерзлий глибше за 2,5 м, вважається багаторічномерзлим."
    where: *report
    affects:
      en: "Permafrost leaves every variant to a specialist."
      uk: "За багаторічної мерзлоти всі варіанти потребують окремого проєкту."
  frozen.thaw_strain:
    label: {en: "Thaw strain", uk: "Коефіцієнт відтавання"}
    enter: {en: "The strain on thawing with no load, as a fraction.", uk: "Деформація при відтаванні без навантаження, у частках одиниці."}
    where: *thaw
    affects: {en: "Settlement on thawing.", uk: "Осідання при відтаванні."}
  frozen.compressibility_per_mpa:
    label: {en: "Compressibility on thawing", uk: "Стисливість при відтаванні"}
    enter: {en: "The added strain for each MPa of pressure.", uk: "Приріст відносної деформації на 1 МПа тиску."}
    where: *thaw
    affects: {en: "Settlement on thawing.", uk: "Осідання при відтаванні."}
  layer.fill:
    label: {en: "Fill", uk: "Насип"}
    enter: {en: "Fill in for man-made ground.", uk: "Заповніть для насипного або намивного ґрунту."}
    where: *log
    affects:
      en: "Whether the fill may bear a foundation, and its own settlement."
      uk: "Придатність насипу як основи і його самоущільнення."
  fill.kind:
    label: {en: "Kind of fill", uk: "Вид насипу"}
    enter: {en: "How the fill was placed.", uk: "Спосіб утворення насипу."}
    where: *report
    affects: {en: "Whether it may be built on, and how it is treated.", uk: "Можливість будівництва на ньому і спосіб підготовки."}
  fill.material:
    label: {en: "Material", uk: "Матеріал"}
    enter: {en: "Needed only where the layer's soil is given as fill.", uk: "Потрібен, лише якщо вид ґрунту задано як насипний."}
    where: *log
    affects: {en: "How long the fill takes to compact itself.", uk: "Тривалість самоущільнення."}
  fill.age_years:
    label: {en: "Age", uk: "Давність відсипання"}
    enter:
      en: "Years since it was placed; 0 for a fill yet to be placed."
      uk: "Скільки років минуло від відсипання; 0 для запроєктованого насипу."
    where: {en: "Old maps and the records of the site.", uk: "Архівні плани й відомості про майданчик."}
    affects: {en: "Whether the fill is still settling.", uk: "Чи завершилося самоущільнення."}
  layer.eluvium:
    label: {en: "Eluvium", uk: "Елювій"}
    enter: {en: "Fill in for rock that has weathered in place.", uk: "Заповніть для продуктів вивітрювання, що лишилися на місці."}
    where: *log
    affects:
      en: "The compressible zone, uneven settlement and care of the pit."
      uk: "Стислива товща, нерівномірність осідань і захист котловану."
  eluvium.fragments:
    label: {en: "Fragments", uk: "Уламковий склад"}
    enter: {en: "The share and size of fragments over 2 mm.", uk: "Вміст і розмір уламків понад 2 мм."}
    where: {en: "A grain-size analysis.", uk: "Гранулометричний аналіз."}
    affects: {en: "The depth of the compressible zone.", uk: "Глибина стисливої товщі."}
  eluvium.parent_rock:
    label: {en: "Parent rock", uk: "Материнська порода"}
    enter: {en: "The rock from which the soil formed.", uk: "Порода, з якої утворився ґрунт."}
    where: *log
    affects: {en: "The protective layer left in the pit.", uk: "Товщина недобору ґрунту в котловані."}
  eluvium.coal_seams:
    label: {en: "Coaly seams", uk: "Вуглисті прошарки"}
    enter: {en: "Whether the survey found coaly or sooty seams.", uk: "Чи виявлено вуглисті або сажисті прошарки."}
    where: *log
    affects: {en: "The protection of the pit.", uk: "Захист котловану."}
  eluvium.pockets:
    label: {en: "Pockets of weathering", uk: "«Кишені» вивітрювання"}
    enter: {en: "Whether the survey found them.", uk: "Чи виявлено їх під час вишукувань."}
    where: *log
    affects: {en: "Measures against uneven settlement.", uk: "Заходи проти нерівномірних осідань."}
