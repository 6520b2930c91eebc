# make test-motion            the promises of move and walk, their progress, and the proof of a leg
# make test-motion-promises   one of those; with ISECT_DATA and OPTIONS='--only real', in real levels
# make soak-moves             SOAK_COUNT moves and walks, from SOAK_SEED

MOTION = $(BUILD)/spec/motion
MOTION_TESTS = promises progress proof
MOTION_OBJECTS = $(patsubst %.c,$(BUILD)/%.o,\
  $(filter-out spec/motion/test_% spec/motion/soak_%,$(sort $(wildcard spec/motion/*.c))))

.PHONY: test-motion $(MOTION_TESTS:%=test-motion-%) soak-moves

test-motion: $(MOTION_TESTS:%=test-motion-%)

$(MOTION_TESTS:%=test-motion-%): test-motion-%: $(MOTION)/test_%
	$< $(OPTIONS)

soak-moves: $(MOTION)/soak_moves
	$< --seed $(SOAK_SEED) --count $(SOAK_COUNT)

$(MOTION)/soak_moves $(MOTION_TESTS:%=$(MOTION)/test_%): %: %.o $(MOTION_OBJECTS) \
    $(BUILD)/spec/libspec.a $(BUILD)/libisect-testing.a
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lgmp -lm

$(MOTION)/%.o: spec/motion/%.c
	@mkdir -p $(@D)
	$(CC) $(ISECT_CFLAGS) -DISECT_TESTING -Isrc $(CFLAGS) -MMD -MP -c -o $@ $<

-include $(wildcard $(MOTION)/*.d)
