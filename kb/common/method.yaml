# The designer's choices of method: their help, and the reserve that a project may ask for.

fields:
  project.method:
    label: {en: "Method", uk: "Методика"}
    enter: {en: "Choices that the norm leaves to the designer.", uk: "Рішення, які норми залишають за проєктувальником."}
    where: &office {en: "Your office's practice.", uk: "Практика вашої проєктної організації."}
    affects: {en: "The sizes of every variant.", uk: "Розміри всіх варіантів."}
  method.max_utilisation:
    label: {en: "Largest utilisation", uk: "Найбільший коефіцієнт використання"}
    enter:
      en: "The share of each limit of the ground that a design may use: 0.9 keeps a tenth in reserve. Left out, 1."
      uk: "Частка кожного граничного значення для основи, яку дозволено використати: 0,9 залишає десяту частину в запасі. Якщо не задано — 1."
    where: *office
    affects: {en: "Pressures, pile loads and deformations, and so the sizes.", uk: "Тиски, навантаження на палі й деформації, а отже розміри."}
  method.pile_shaft:
    label: {en: "Shaft resistance of a driven pile", uk: "Опір по бічній поверхні забивної палі"}
    enter:
      en: "From the norm's table, from its formula with the soil's strength, or the smaller of the two (the default)."
      uk: "За таблицею норм, за формулою з характеристиками міцності ґрунту або менший із двох (типово)."
    where: *office
    affects: {en: "The capacity, length and number of piles.", uk: "Несуча здатність, довжина й кількість паль."}

messages:
  choice.method.pile_shaft.smaller: {en: the smaller of the two, uk: менший із двох}
  choice.method.pile_shaft.table: {en: by the table, uk: за таблицею}
  choice.method.pile_shaft.formula: {en: by the formula, uk: за формулою}

checks:
  reserve:
    name: {en: Reserve that the project asks for, uk: 'Запас, заданий у проєкті'}
    unit: "%"
    fitted: true
    source: {basis: practice}
    failure:
      en: "{attempt}: “{what}” passes, but uses {value:.1f} % of its limit, and the project allows {limit:.0f} %."
      uk: "{attempt}: перевірку «{what}» задоволено, але використано {value:.1f} % граничного значення, а проєкт дозволяє {limit:.0f} %."
