# The scatter of the inputs, and how the choice survives it.

messages:
  scatter.bad_range:
    en: "is not a range. Write `[low, high]` with the smaller number first, a share either way such as `20%`, or `none` to hold the value."
    uk: "не є діапазоном. Напишіть `[від, до]`, починаючи з меншого числа, відхилення в обидва боки, як-от `20%`, або `none`, щоб не змінювати значення."
