# Help for the keys of the project file that describe this condition.

fields:
  layer.frozen:
    label: {en: "Frozen state", uk: "Мерзлий стан"}
    enter:
      en: "Fill in if the layer is frozen. Give its strength and modulus as they are after thawing."
      uk: "Заповніть, якщо шар мерзлий. Міцність і модуль шару задайте для відталого стану."
    where: &layer_frozen_where {en: "Tests of frozen or freezing soil.", uk: "Випробування мерзлого ґрунту або ґрунту, що промерзає."}
    affects: &layer_frozen_affects {en: "Settlement on thawing.", uk: "Осідання при відтаванні."}
  frozen.permafrost:
    label: {en: "Permafrost", uk: "Багаторічна мерзлота"}
    enter:
      en: "Left out, soil frozen below 2.5 m is taken as permafrost."
      uk: "Якщо не задано, ґрунт, мерзлий глибше за 2,5 м, вважається багаторічномерзлим."
    where: {en: "The conclusions of the site investigation report.", uk: "Висновки звіту про інженерно-геологічні вишукування."}
    affects: {en: "Permafrost leaves every variant to a specialist.", uk: "За багаторічної мерзлоти всі варіанти потребують окремого проєкту."}
  frozen.thaw_strain:
    label: {en: "Thaw strain", uk: "Коефіцієнт відтавання"}
    enter: {en: "The strain on thawing with no load, as a fraction.", uk: "Деформація при відтаванні без навантаження, у частках одиниці."}
    where: *layer_frozen_where
    affects: *layer_frozen_affects
  frozen.compressibility_per_mpa:
    label: {en: "Compressibility on thawing", uk: "Стисливість при відтаванні"}
    enter: {en: "The added strain for each MPa of pressure.", uk: "Приріст відносної деформації на 1 МПа тиску."}
    where: *layer_frozen_where
    affects: *layer_frozen_affects
