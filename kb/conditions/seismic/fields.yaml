# Help for the keys of the project file that describe this condition.

fields:
  support.seismic:
    label: {en: "Seismic loads", uk: "Сейсмічні навантаження"}
    enter: {en: "Design loads at the top of the foundation.", uk: "Розрахункові навантаження на обрізі фундаменту."}
    where: &support_seismic_where
      en: "The structural analysis for the seismic combination."
      uk: "Розрахунок конструкцій на сейсмічне сполучення навантажень."
    affects: {en: "The seismic checks of bases and piles.", uk: "Перевірки основ і паль на сейсмічну дію."}
  seismic_load.n_kn:
    label: {en: "Largest vertical load", uk: "Найбільше вертикальне навантаження"}
    enter: &seismic_load_n_kn_enter {en: "In the seismic combination.", uk: "У сейсмічному сполученні."}
    where: *support_seismic_where
    affects: {en: "Bearing capacity in an earthquake.", uk: "Несуча здатність під час землетрусу."}
  seismic_load.n_min_kn:
    label: {en: "Least vertical load", uk: "Найменше вертикальне навантаження"}
    enter: {en: "In the seismic combination; negative for uplift.", uk: "У сейсмічному сполученні; при висмикуванні від’ємне."}
    where: *support_seismic_where
    affects: {en: "Lift-off and sliding.", uk: "Відрив підошви і зсув."}
  seismic_load.m_knm:
    label: {en: "Moment", uk: "Момент"}
    enter: *seismic_load_n_kn_enter
    where: *support_seismic_where
    affects: {en: "Lift-off and the most loaded pile.", uk: "Відрив підошви й навантаження на крайню палю."}
  seismic_load.h_kn:
    label: {en: "Horizontal force", uk: "Горизонтальна сила"}
    enter: *seismic_load_n_kn_enter
    where: *support_seismic_where
    affects: {en: "Sliding, and the moment at the base.", uk: "Зсув по підошві й момент на її рівні."}
  site.seismic_intensity:
    label: {en: "Seismic intensity of the region", uk: "Сейсмічність району"}
    enter: {en: "In whole points, for average ground.", uk: "У балах, для середніх ґрунтових умов."}
    where:
      en: "The seismic zoning maps and list of towns in DBN V.1.1-12."
      uk: "Карти сейсмічного районування і список населених пунктів у ДБН В.1.1-12."
    affects:
      en: "Seismic checks, liquefaction and the foundations allowed."
      uk: "Сейсмічні перевірки, розрідження ґрунтів і допустимі типи фундаментів."
  site.microzoned_intensity:
    label: {en: "Intensity by microzoning", uk: "Сейсмічність за мікрорайонуванням"}
    enter: {en: "The site's own intensity, if it was studied.", uk: "Сейсмічність самого майданчика, якщо її досліджено."}
    where: {en: "The seismic microzoning report.", uk: "Звіт про сейсмічне мікрорайонування."}
    affects: {en: "The site's design intensity.", uk: "Розрахункова сейсмічність майданчика."}
  site.liquefaction_excluded:
    label: {en: "Liquefaction ruled out by tests", uk: "Розрідження виключено випробуваннями"}
    enter: {en: "Yes if tests show that no sand liquefies at the site's intensity.", uk: "Так, якщо випробування показали, що піски не розріджуються за сейсмічності майданчика."}
    where: {en: "The report on dynamic soundings or cyclic tests.", uk: "Звіт про динамічне зондування або циклічні випробування."}
    affects: {en: "Foundations over or through saturated sand.", uk: "Фундаменти над водонасиченим піском або крізь нього."}
