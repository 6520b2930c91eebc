/* The fast kernels for the lanes that were included before this file. */
#ifndef ISECT_GEOMETRY_FAST_PATH_TABLE_H
#define ISECT_GEOMETRY_FAST_PATH_TABLE_H

#include "cast_box.h"
#include "cast_plane.h"
#include "cast_triangle.h"
#include "cast_wall.h"
#include "meet_planes.h"
#include "segment_distance.h"
#include "segments.h"

#define PATH_KERNELS                                                                               \
  {                                                                                                \
    .bare_segments = bare_segments, .segments_2d = segments_2d, .path_and_plane = path_and_plane,  \
    .casts =                                                                                       \
        {{[KIND_PATH] = cast_wall, [KIND_BOX] = cast_box},                                         \
         {[KIND_PLANE] = cast_plane, [KIND_TRIANGLE] = cast_triangle, [KIND_BOX] = cast_box}},     \
    .cast_corners = cast_corners, .planes_line = planes_line, .planes_meet = planes_meet,          \
    .are_apart = are_apart, .segment_distance = segment_distance                                   \
  }

#endif
