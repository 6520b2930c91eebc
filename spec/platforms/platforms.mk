# make test-hosts        flush-to-zero, decimal commas, and the deepest stack at CFLAGS and at -O0
# make test-threads      C threads and Lua states under ThreadSanitizer
# make test-determinism  the pinned hash of results; .ci/platforms checks it on other platforms

PLATFORMS = $(BUILD)/spec/platforms
PLATFORMS_SUPPORT = $(addprefix spec/platforms/,digest.c level.c question.c replay.c seeded_query.c) \
  $(sort $(wildcard spec/cases/*.c))
PLATFORMS_OBJECTS = $(PLATFORMS_SUPPORT:%.c=$(BUILD)/%.o)

.PHONY: test-hosts test-threads test-determinism

# A program that stops without its counts, or fails in spite of them, adds one failure.
test-hosts: all $(addprefix $(PLATFORMS)/,test_flush_to_zero test_stack test_stack_O0 commas/LC_NUMERIC)
	@run() { "$$@" 2>&1 || echo "stopped: 0 passed, 1 failed"; }; { \
	  run $(PLATFORMS)/test_flush_to_zero $(OPTIONS); \
	  run env LOCPATH=$(PLATFORMS) $(LUA_ENV) $(LUA) spec/platforms/decimal_commas.lua commas; \
	  printf 'at %s, ' '$(CFLAGS)'; run $(PLATFORMS)/test_stack; \
	  printf 'at -O0, '; run $(PLATFORMS)/test_stack_O0; \
	} | awk '/^[a-z_]+: [0-9]+ passed, [0-9]+ failed$$/ { passed += $$2; failed += $$4; next } { print } \
	  END { printf "hosts: %d passed, %d failed\n", passed, failed; exit failed > 0 }'

test-threads test-determinism: test-%: $(PLATFORMS)/test_%
	$<

$(PLATFORMS)/test_flush_to_zero: %: %.o $(PLATFORMS_OBJECTS) $(BUILD)/libisect-testing.a
$(PLATFORMS)/test_determinism $(PLATFORMS)/test_stack: %: %.o $(PLATFORMS_OBJECTS) $(BUILD)/libisect.a
$(PLATFORMS)/test_stack_O0: $(PLATFORMS)/test_stack.o $(PLATFORMS_OBJECTS) $(PLATFORMS)/isect_O0.o
$(addprefix $(PLATFORMS)/test_,flush_to_zero determinism stack stack_O0):
	$(CC) $(CFLAGS) $(LDFLAGS) -pthread -o $@ $^ -lm

$(PLATFORMS)/%.o: spec/platforms/%.c
	@mkdir -p $(@D)
	$(CC) $(ISECT_CFLAGS) -DISECT_TESTING -Isrc $(CFLAGS) -MMD -MP -c -o $@ $<

$(PLATFORMS)/isect_O0.o: $(BUILD)/isect.c $(BUILD)/isect.h
	@mkdir -p $(@D)
	$(CC) -DISECT_NO_LUA -O0 -c -o $@ $<

# Unoptimised, so that no access is dropped before the sanitizer sees it.
$(PLATFORMS)/test_threads: spec/platforms/test_threads.c $(PLATFORMS_SUPPORT) $(BUILD)/isect.c \
  $(BUILD)/isect.h $(wildcard spec/platforms/*.h spec/cases/*.h)
	@mkdir -p $(@D)
	clang -std=c11 -ffp-contract=off -O0 -gline-tables-only -fsanitize=thread -pthread -Isrc \
	  -o $@ $(filter %.c,$^) $$(pkg-config --cflags --libs lua5.4) -lm

$(PLATFORMS)/commas/LC_NUMERIC:
	@mkdir -p $(@D)
	localedef -i de_DE -f ISO-8859-1 $(abspath $(@D))

-include $(wildcard $(PLATFORMS)/*.d)
