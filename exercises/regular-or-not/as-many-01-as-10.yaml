title: As many 01 as 10
prompt: Let $L$ hold the binary words in which `01` occurs as often as `10`. Is $L$ regular? Show that your answer is right.
alphabet: "01"
topics: [regular or not]
difficulty: medium
task: regular-or-not
target:
  language: count("01") == count("10")
solution:
  regex: ε+0+1+0(0+1)*0+1(0+1)*1
  explanation: |
    It is regular. `01` and `10` are the changes of symbol, and they take turns, so neither count ever leads by more than
    one. They are equal exactly if the word is empty or ends with the symbol that it starts with.
