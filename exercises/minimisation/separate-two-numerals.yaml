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
