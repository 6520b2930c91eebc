# make test-c                   the C tests of spec/oracle and spec/properties
# make test-c-queries OPTIONS=  one of them; see spec/cases/harness.h for --seed, --count and more

C_TEST_SOURCES = $(sort $(wildcard spec/cases/*.c spec/oracle/*.c spec/properties/*.c))
C_TEST_OBJECTS = $(C_TEST_SOURCES:%.c=$(BUILD)/%.o)
C_TEST_MAINS = $(patsubst %.c,$(BUILD)/%,$(wildcard spec/oracle/test_*.c spec/properties/test_*.c))
C_TESTS = $(patsubst test_%,test-c-%,$(notdir $(C_TEST_MAINS)))

.PHONY: test-c $(C_TESTS)

test-c: $(C_TESTS)

$(foreach main,$(C_TEST_MAINS),$(eval $(patsubst test_%,test-c-%,$(notdir $(main))): $(main)))
$(C_TESTS):
	$< $(OPTIONS)

$(C_TEST_MAINS): %: %.o $(BUILD)/spec/libspec.a $(BUILD)/libisect-testing.a
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lgmp -lm

$(BUILD)/spec/libspec.a: $(filter-out $(C_TEST_MAINS:=.o),$(C_TEST_OBJECTS))
	rm -f $@ && $(AR) qcs $@ $^

$(C_TEST_OBJECTS): $(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(ISECT_CFLAGS) -DISECT_TESTING -Isrc $(CFLAGS) -MMD -MP -c -o $@ $<

-include $(C_TEST_OBJECTS:.o=.d)
