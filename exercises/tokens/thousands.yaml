title: Commas between thousands
difficulty: medium
topics: [lexing, ranges, if and only if]
prompt: |
  Write a regex for the non-empty words of digits and commas that start with a digit, and in which a symbol is
  a comma if and only if it is the 4th, 8th, 12th and so on from the end. Leading zeros are allowed.

  Use the notation of programming languages: `|` for union, `+` for one or more, `?` for optional, and classes
  such as `[0-9]`.
alphabet: [0-9, ","]
target: |
  length > 0 and not starts(",") and every symbol: "," iff after(length mod 4 == 3)
answer: regex
dialect: programmer
accepts: ["7", "999", "1,000", "12,345,678"]
rejects: ["", "1000", ",100", "12,34"]
solution:
  regex: '[0-9]{1,3}(,[0-9]{3})*'
  explanation: |
    The positions are counted from the right, so cut the word from the right into blocks of four. Each full
    block is a comma and three digits.

    What is left over at the front has fewer than four symbols, all of them digits. It is not empty, because
    the word starts with a digit.
