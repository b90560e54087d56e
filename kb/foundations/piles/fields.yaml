# Help on the keys that only piles use.

fields:
  layer.q_c_mpa:
    label: {en: "Cone resistance", uk: "Опір конусу"}
    enter: {en: "The mean over the layer and over all soundings.", uk: "Середнє значення для шару за всіма точками зондування."}
    where: {en: "The soundings in the site investigation report.", uk: "Результати зондування у звіті про вишукування."}
    affects: {en: "The capacity of driven piles.", uk: "Несуча здатність забивних паль."}
  site.cpt_soundings:
    label: {en: "Number of soundings", uk: "Кількість точок зондування"}
    enter: {en: "How many cone soundings the resistances come from.", uk: "За скількома точками статичного зондування визначено опір конусу."}
    where: {en: "The soundings in the site investigation report.", uk: "Результати зондування у звіті про вишукування."}
    affects: {en: "With six or more, driven piles are sized from them.", uk: "За шести й більше точок забивні палі розраховують за зондуванням."}
  site.pile_tests:
    label: {en: "Pile tests", uk: "Випробування паль"}
    enter: {en: "One entry for each pile tested on this site.", uk: "Окремий запис для кожної палі, випробуваної на майданчику."}
    where: {en: "The report of the pile tests.", uk: "Звіт про випробування паль."}
    affects: {en: "The capacity of piles and its reliability factor.", uk: "Несуча здатність паль і її коефіцієнт надійності."}
  trial_size.base_diameter_m:
    label: {en: "Diameter of the bell or blade", uk: "Діаметр розширення або лопаті"}
    enter: {en: "For an under-reamed or a screw pile.", uk: "Для палі з розширенням або гвинтової."}
    where: {en: "Your drawings.", uk: "Ваші креслення."}
    affects: {en: "The resistance of the toe, and the spacing.", uk: "Опір під п’ятою і крок паль."}
  pile_test.variant:
    label: {en: "Kind of pile", uk: "Вид палі"}
    enter: {en: "Its key in the catalogue, such as driven_pile.", uk: "Ключ у каталозі, наприклад driven_pile."}
    where: {en: "The report of the pile tests.", uk: "Звіт про випробування паль."}
    affects: {en: "Which pile the test applies to.", uk: "До якої палі застосовне випробування."}
  pile_test.kind:
    label: {en: "Kind of test", uk: "Вид випробування"}
    enter: {en: "Static, or dynamic for a driven pile.", uk: "Статичне або, для забивної палі, динамічне."}
    where: {en: "The report of the pile tests.", uk: "Звіт про випробування паль."}
    affects: {en: "The reliability factor: 1.2 or 1.4.", uk: "Коефіцієнт надійності: 1,2 або 1,4."}
  pile_test.width_m:
    label: {en: "Side or diameter", uk: "Сторона або діаметр"}
    enter: {en: "Of the shaft; of the head if it tapers.", uk: "Стовбура, а для палі з похилими гранями — голови."}
    where: {en: "The report of the pile tests.", uk: "Звіт про випробування паль."}
    affects: {en: "Which pile the test applies to.", uk: "До якої палі застосовне випробування."}
  pile_test.base_diameter_m:
    label: {en: "Diameter of the bell or blade", uk: "Діаметр розширення або лопаті"}
    enter: {en: "For an under-reamed or a screw pile.", uk: "Для палі з розширенням або гвинтової."}
    where: {en: "The report of the pile tests.", uk: "Звіт про випробування паль."}
    affects: {en: "Which pile the test applies to.", uk: "До якої палі застосовне випробування."}
  pile_test.tip_depth_m:
    label: {en: "Depth of the toe", uk: "Глибина вістря"}
    enter: {en: "From the ground surface.", uk: "Від поверхні землі."}
    where: {en: "The report of the pile tests.", uk: "Звіт про випробування паль."}
    affects: {en: "Which pile the test applies to.", uk: "До якої палі застосовне випробування."}
  pile_test.head_depth_m:
    label: {en: "Depth of the head", uk: "Глибина голови"}
    enter: {en: "The floor of the pit that it was tested in; 0 from the surface.", uk: "Глибина дна котловану, у якому випробували палю; 0 — з поверхні."}
    where: {en: "The report of the pile tests.", uk: "Звіт про випробування паль."}
    affects: {en: "Friction above the cap is taken off the result.", uk: "Опір вище підошви ростверка віднімають від результату."}
  pile_test.soaked:
    label: {en: "Soil soaked", uk: "Ґрунт замочено"}
    enter: {en: "Whether the soil was soaked along the whole pile.", uk: "Чи замочували ґрунт на всю довжину палі."}
    where: {en: "The report of the pile tests.", uk: "Звіт про випробування паль."}
    affects: {en: "In loess that may get wet, only a soaked test counts.", uk: "У лесах за можливого замочування враховують лише випробування із замочуванням."}
  pile_test.ultimate_kn:
    label: {en: "Ultimate resistance", uk: "Граничний опір"}
    enter: {en: "Of a static test, before any reliability factor.", uk: "За статичним випробуванням, без коефіцієнта надійності."}
    where: {en: "The report of the pile tests.", uk: "Звіт про випробування паль."}
    affects: {en: "The capacity of the pile.", uk: "Несуча здатність палі."}
  pile_test.set_mm:
    label: {en: "Set", uk: "Відмова"}
    enter: {en: "For one blow, after the pile has rested.", uk: "Від одного удару, після відпочинку палі."}
    where: {en: "The report of the pile tests.", uk: "Звіт про випробування паль."}
    affects: {en: "The capacity by the dynamic test.", uk: "Несуча здатність за динамічним випробуванням."}
  pile_test.energy_kj:
    label: {en: "Energy of a blow", uk: "Енергія удару"}
    enter: {en: "The design energy of the hammer.", uk: "Розрахункова енергія удару молота."}
    where: {en: "The report of the pile tests.", uk: "Звіт про випробування паль."}
    affects: {en: "The capacity by the dynamic test.", uk: "Несуча здатність за динамічним випробуванням."}
  pile_test.hammer_t:
    label: {en: "Mass of the hammer", uk: "Маса молота"}
    enter: {en: "Of the whole hammer.", uk: "Повна маса молота."}
    where: {en: "The report of the pile tests.", uk: "Звіт про випробування паль."}
    affects: {en: "The capacity by the dynamic test.", uk: "Несуча здатність за динамічним випробуванням."}

messages:
  choice.pile_test.kind.static: {en: static, uk: статичне}
  choice.pile_test.kind.dynamic: {en: dynamic, uk: динамічне}
