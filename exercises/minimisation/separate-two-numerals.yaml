title: Tell two numerals apart
difficulty: medium
prompt: |
  Let $L$ be the binary numerals that are multiples of 5. Give a suffix $s$ such that exactly one of
  $1s$ and $11s$ is in $L$.
alphabet: '01'
task: suffix
target:
  language: value(2) % 5 == 0
words: ['1', '11']
solution:
  text: '01'
  explanation: |
    Extend one of the two words to a multiple of 5, and check the other. 5 is `101` in binary, which is `1`
    followed by `01`. The same suffix turns `11` into `1101`, which is 13 and no multiple of 5.

    So a DFA for $L$ must be in different states after `1` and after `11`.
