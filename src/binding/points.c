/* Points as vectors, in plain double arithmetic. */
#include "binding.h"

typedef struct {
  int dim;
  double x, y, z;
} operand;

static operand check_operand(lua_State *L, int arg) {
  double xyz[3];
  int dim = isect_read_point(L, arg, (value_origin){arg, 0}, xyz);
  return (operand){dim, xyz[0], xyz[1], xyz[2]};
}

static operand second_operand(lua_State *L, operand first) {
  operand second = check_operand(L, 2);
  check_dimension(L, 2, first.dim, second.dim);
  return second;
}

/* Adding 0 turns -0 into 0. */
static int return_point(lua_State *L, int dim, double x, double y, double z) {
  push_point(L, dim, (isect_vec){x + 0.0, y + 0.0, z + 0.0});
  return 1;
}

static int return_number(lua_State *L, double x) {
  if (isnan(x)) isect_bad_call(L, "the products are too large for a double");
  lua_pushnumber(L, x + 0.0);
  return 1;
}

static int point_add(lua_State *L) {
  operand a = check_operand(L, 1), b = second_operand(L, a);
  return return_point(L, a.dim, a.x + b.x, a.y + b.y, a.z + b.z);
}

static int point_sub(lua_State *L) {
  operand a = check_operand(L, 1), b = second_operand(L, a);
  return return_point(L, a.dim, a.x - b.x, a.y - b.y, a.z - b.z);
}

static int point_unm(lua_State *L) {
  operand a = check_operand(L, 1);
  return return_point(L, a.dim, -a.x, -a.y, -a.z);
}

static int point_mul(lua_State *L) {
  int number_first = lua_type(L, 1) == LUA_TNUMBER;
  operand a = check_operand(L, 1 + number_first);
  double factor = check_number(L, 2 - number_first);
  return return_point(L, a.dim, product(a.x, factor), product(a.y, factor), product(a.z, factor));
}

static int point_div(lua_State *L) {
  operand a = check_operand(L, 1);
  double divisor = check_number(L, 2);
  if (divisor == 0) isect_bad_argument(L, 2, "the divisor is zero");
  return return_point(L, a.dim, a.x / divisor, a.y / divisor, a.z / divisor);
}

static int point_dot(lua_State *L) {
  operand a = check_operand(L, 1), b = second_operand(L, a);
  return return_number(L, product(a.x, b.x) + product(a.y, b.y) + product(a.z, b.z));
}

static int point_cross(lua_State *L) {
  operand a = check_operand(L, 1), b = second_operand(L, a);
  double z = product(a.x, b.y) - product(a.y, b.x);
  if (a.dim == 2) return return_number(L, z);
  return return_point(L, 3, product(a.y, b.z) - product(a.z, b.y),
                      product(a.z, b.x) - product(a.x, b.z), z);
}

static int point_perp(lua_State *L) {
  operand a = check_operand(L, 1);
  check_dimension(L, 1, 2, a.dim);
  return return_point(L, 2, -a.y, a.x, 0);
}

static int point_length(lua_State *L) {
  operand a = check_operand(L, 1);
  return return_number(L, isect_vec_length((isect_vec){a.x, a.y, a.z}));
}

static int point_normalized(lua_State *L) {
  operand a = check_operand(L, 1);
  if (a.x != 0 || a.y != 0 || a.z != 0) {
    push_point(L, a.dim, isect_vec_normalized((isect_vec){a.x, a.y, a.z}));
    return 1;
  }
  if (lua_isnoneornil(L, 2))
    isect_bad_argument(L, 1, "a zero vector has no direction; pass a fallback to get that instead");
  operand fallback = second_operand(L, a);
  push_point(L, a.dim, (isect_vec){fallback.x, fallback.y, fallback.z});
  return 1;
}

const method_entry isect_point_methods[] = {{"dot", point_dot, POINTS},
                                            {"cross", point_cross, POINTS},
                                            {"perp", point_perp, POINTS},
                                            {"length", point_length, POINTS},
                                            {"normalized", point_normalized, POINTS},
                                            {NULL, NULL, 0}};

const method_entry isect_point_metamethods[] = {{"__add", point_add, 0}, {"__sub", point_sub, 0},
                                                {"__unm", point_unm, 0}, {"__mul", point_mul, 0},
                                                {"__div", point_div, 0}, {NULL, NULL, 0}};
