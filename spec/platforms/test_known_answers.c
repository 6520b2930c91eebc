/* The answers worked out on paper, for platforms where there is no oracle. */
#include "../cases/harness.h"
#include "../cases/known.h"

int main(void) {
  static struct query query;
  static struct answer got, want;
  for (size_t i = 0; i < known_count; i++) {
    pose(&known_answers[i], &query, &want);
    ask(&query, &got);
    if (!fails(same_answer(&got, &want), known_answers[i].reason, i)) continue;
    answer_print("got", &got);
    answer_print("want", &want);
  }
  return finish("known_answers");
}
