title: A balanced factor
prompt: |
  Call a word *balanced* if it is not empty and has as many `a`s as `b`s. Let $L$ hold the words that have a balanced
  factor (substring). Is $L$ regular? Show that your answer is right.
alphabet: ab
topics: [regular or not]
difficulty: medium
task: regular-or-not
target:
  language: contains("a") and contains("b")
solution:
  regex: (a+b)*(ab+ba)(a+b)*
  explanation: |
    It is regular. A balanced factor has both symbols, so somewhere in it they stand side by side, and `ab` and `ba` are
    balanced themselves. So $L$ holds just the words that contain `ab` or `ba`. When a definition asks for *some* part, look
    for the smallest one that will do.
