/* Each target with flat sides, as the half-spaces that cut a path down to it. */
#ifndef ISECT_GEOMETRY_TIERED_FLAT_CUTS_H
#define ISECT_GEOMETRY_TIERED_FLAT_CUTS_H

#include "../hull_faces.h"
#include "interval.h"

static void cut_to_point(solver *k, interval *range, isect_vec point, int dim) {
  for (int axis = 0; axis < dim; axis++) keep_on(k, range, up_to(k, point, axis, 1));
}

/* A line is where two planes meet (in 2D, one), and its range is a range of one coordinate. */
static void cut_to_path(solver *k, interval *range, const isect_shape *path) {
  if (acts_as_point(path)) {
    cut_to_point(k, range, path->p[0], path->dim);
    return;
  }
  int axis = main_axis(path), heading = heading_on(path, axis);
  for (int view = path->dim == 2 ? 2 : 0; view < 3; view++)
    if (view != axis) keep_on(k, range, beside(k, path, view, 1));
  if (!is_line(path)) keep_inside(k, range, up_to(k, path->p[0], axis, -heading), 0);
  if (path->form == ISECT_SEGMENT) keep_inside(k, range, up_to(k, path->p[1], axis, heading), 0);
}

/* A convex polygon in its own plane; `winding` is 1 if it runs counter-clockwise in that view. */
static void cut_to_edges(solver *k, interval *range, polygon_view polygon, int winding) {
  checkpoint start = checkpoint_of(k);
  for (uint32_t i = 0; i < polygon.count && !range->empty && k->sure; i++) {
    isect_shape edge = polygon_edge(polygon, i);
    keep_inside(k, range, beside(k, &edge, polygon.view, winding), (int)i);
    tidy(k, range, start);
  }
}

static void cut_to_triangle(solver *k, interval *range, const isect_shape *triangle) {
  halfspace carrier = behind(k, triangle);
  int view = nonzero_axis(k, carrier.normal);
  if (view < 0) {
    isect_shape flat = covered_segment(triangle);
    cut_to_path(k, range, &flat);
    return;
  }
  if (triangle->dim == 3) keep_on(k, range, carrier);
  cut_to_edges(k, range, (polygon_view){triangle->p, 3, view}, sign(k, carrier.normal.at[view]));
}

static void cut_to_box(solver *k, interval *range, const isect_shape *box) {
  for (int axis = 0; axis < box->dim && !range->empty; axis++) {
    keep_inside(k, range, up_to(k, box->p[0], axis, -1), axis);
    keep_inside(k, range, up_to(k, box->p[1], axis, 1), axis);
  }
}

/* A convex, or a hull with a volume. */
static void cut_to_polyhedron(solver *k, interval *range, const isect_shape *solid) {
  checkpoint start = checkpoint_of(k);
  for (size_t i = 0; i < plane_count_of(solid) && !range->empty && k->sure; i++) {
    isect_shape plane = face_plane(solid, i);
    keep_inside(k, range, behind(k, &plane), (int)i);
    tidy(k, range, start);
  }
}

static void cut_to_flat_hull(solver *k, interval *range, const isect_shape *flat) {
  isect_shape carrier = carrier_of(hull_of(flat));
  if (flat->dim == 3) keep_on(k, range, behind(k, &carrier));
  cut_to_edges(k, range, polygon_of(hull_of(flat)), 1);
}

#endif
