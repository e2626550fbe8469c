title: From 0 to 255
difficulty: medium
topics: [numerals, ranges]
prompt: |
  Write a regex for the decimal numerals from `0` to `255`. A numeral is not empty, and only `0` itself may
  start with `0`.

  Use the notation of programming languages: `|` for union, and classes such as `[0-9]`.
alphabet: [0-9]
target: |
  numeral = length > 0 and (starts("0") implies "0")
  numeral and value(10) <= 255
answer: regex
dialect: programmer
accepts: ["0", "42", "199", "255"]
rejects: ["", "007", "256", "1000"]
solution:
  regex: '[0-9]|[1-9][0-9]|1[0-9][0-9]|2[0-4][0-9]|25[0-5]'
  explanation: |
    A regex cannot compare numbers, so cut the range into parts in which each digit varies independently: 0 to
    9, 10 to 99, 100 to 199, 200 to 249, and 250 to 255.

    The last three follow the digits of 255. A numeral is smaller as soon as one digit is smaller, and then
    the digits after it are free. `[0-2][0-5][0-5]` would miss 199.
