# Help for the keys of the project file that describe this condition.

fields:
  site.neighbours:
    label: {en: "Neighbouring buildings", uk: "Сусідні будівлі"}
    enter: {en: "Existing buildings near the site, or none.", uk: "Наявні будівлі поблизу майданчика або «немає»."}
    where: &site_neighbours_where {en: "The topographic survey and the site plan.", uk: "Топографічне знімання і генеральний план."}
    affects:
      en: "The founding depth, and whether driving and ramming are allowed."
      uk: "Глибина закладання і допустимість забивання паль та трамбування."
  neighbour.distance_m:
    label: {en: "Distance", uk: "Відстань"}
    enter: {en: "The clear distance between the foundations.", uk: "Відстань між фундаментами у світлі."}
    where: *site_neighbours_where
    affects: {en: "Limits on vibration and on the difference of levels.", uk: "Обмеження динамічних впливів і різниці позначок."}
  neighbour.foundation_depth_m:
    label: {en: "Depth of its foundations", uk: "Глибина її фундаментів"}
    enter: {en: "From the ground surface to their base.", uk: "Від поверхні землі до підошви."}
    where: &neighbour_foundation_depth_m_where
      en: "A survey of the neighbouring building, or its drawings."
      uk: "Обстеження сусідньої будівлі або її креслення."
    affects: {en: "The depth of the new foundations.", uk: "Глибина закладання нових фундаментів."}
  neighbour.structure:
    label: {en: "Its structure", uk: "Її конструктивна схема"}
    enter: {en: "The nearest kind in the list.", uk: "Найближчий тип зі списку."}
    where: *neighbour_foundation_depth_m_where
    affects: {en: "How much disturbance it tolerates.", uk: "Допустимий вплив на неї."}
  neighbour.name:
    label: {en: "Name", uk: "Назва"}
    enter: {en: "Any name or address.", uk: "Будь-яка назва або адреса."}
    where: &neighbour_name_where {en: "The site plan.", uk: "Генеральний план."}
    affects: {en: "Only the wording of the result.", uk: "Лише текст результату."}
  neighbour.historic:
    label: {en: "Historic building", uk: "Історична будівля"}
    enter: {en: "Yes for a monument or a historic building.", uk: "Так для пам’ятки або історичної забудови."}
    where: {en: "The register of monuments, or the planning conditions.", uk: "Реєстр пам’яток або містобудівні умови та обмеження."}
    affects: {en: "Its limits of added settlement, which are far stricter.", uk: "Її граничні додаткові осідання, які значно жорсткіші."}
  neighbour.state:
    label: {en: "Technical state", uk: "Технічний стан"}
    enter:
      en: "The category, I to IV. Satisfactory is assumed if it is left out."
      uk: "Категорія від I до IV. Якщо не задано, приймається задовільний стан."
    where: &neighbour_state_where {en: "The survey of that building.", uk: "Звіт про обстеження цієї будівлі."}
    affects:
      en: "Its limits, and the safe distance for driving and tamping."
      uk: "Граничні деформації та безпечна відстань для забивання й трамбування."
  neighbour.side:
    label: {en: "Side that faces it", uk: "Сторона, звернена до неї"}
    enter:
      en: "The side of the new building that faces it; the long one if left out."
      uk: "Сторона нової будівлі, звернена до сусідньої; якщо не задано — довга."
    where: *neighbour_name_where
    affects: {en: "Its added settlement, and the length of a separating wall.", uk: "Додаткове осідання й довжина роз’єднувальної стінки."}
  neighbour.pressure_kpa:
    label: {en: "Pressure under its base", uk: "Тиск під її підошвою"}
    enter: {en: "The mean pressure; 200 kPa if left out.", uk: "Середній тиск; якщо не задано — 200 кПа."}
    where: *neighbour_state_where
    affects: {en: "The allowed step between bases, and the wall of the pit.", uk: "Допустима різниця позначок закладання й огородження котловану."}
  neighbour.settlement_cm:
    label: {en: "Settlement so far", uk: "Попереднє осідання"}
    enter: {en: "How much it has already settled.", uk: "На скільки будівля вже осіла."}
    where: *neighbour_state_where
    affects: &neighbour_settlement_cm_affects {en: "The added settlement that it tolerates.", uk: "Граничне додаткове осідання будівлі."}
  neighbour.allowed_settlement_cm:
    label: {en: "Allowed added settlement", uk: "Допустиме додаткове осідання"}
    enter:
      en: "A limit set for this building, in place of the usual one."
      uk: "Граничне значення, встановлене для цієї будівлі, замість звичайного."
    where: *neighbour_state_where
    affects: *neighbour_settlement_cm_affects
  neighbour.tip_depth_m:
    label: {en: "Depth of its pile toes", uk: "Глибина вістря її паль"}
    enter: {en: "From the surface. Leave it out for shallow foundations.", uk: "Від поверхні. Для фундаментів мілкого закладання не задають."}
    where: &neighbour_tip_depth_m_where {en: "Its drawings, or a trial pit.", uk: "Її креслення або шурф."}
    affects: {en: "Its added settlement and the drag on its piles.", uk: "Додаткове осідання й довантаження паль."}
  neighbour.pile_width_m:
    label: {en: "Width of its piles", uk: "Переріз її паль"}
    enter: {en: "The side or diameter; 0.3 m if left out.", uk: "Сторона або діаметр; якщо не задано — 0,3 м."}
    where: *neighbour_tip_depth_m_where
    affects: &neighbour_pile_width_m_affects {en: "The drag on its piles.", uk: "Довантаження її паль."}
  neighbour.pile_reserve_kn:
    label: {en: "Reserve of one pile", uk: "Запас однієї палі"}
    enter: {en: "The allowed load on an outer pile, less its present load.", uk: "Допустиме навантаження на крайню палю мінус фактичне."}
    where: *neighbour_state_where
    affects: *neighbour_pile_width_m_affects
