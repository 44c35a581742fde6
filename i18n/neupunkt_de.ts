<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <context>
    <name>Neupunkt</name>
    <message>
      <location filename="../algorithms/accuracy_input.py" />
      <source>Extent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_input.py" />
      <source>If empty, the control and its surroundings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_input.py" />
      <source>Pixel size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_input.py" />
      <source>In the length unit of the control. If empty or 0, a round size is chosen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_input.py" />
      <source>Tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_input.py" />
      <source>The largest point error that will do, such as 2 cm; it bounds the usable area. A bare number is in the length unit of the control.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_input.py" />
      <source>Levels of the curves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_input.py" />
      <source>Separated by blanks, such as 0.01 0.02 0.05, in the length unit of the control. If empty, round ones are chosen for each quantity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_input.py" />
      <source>The extent (EXTENT) lies far from the control. Check the CRS of both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_input.py" />
      <source>The map has {columns} × {rows} pixels of {size:g} {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_input.py" />
      <source>The extent (EXTENT) covers no area in the CRS of the control. Draw another, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_layers.py" />
      <source>Quantity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_layers.py" />
      <source>Level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_map.py" />
      <source>Accuracy map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_map.py" />
      <source>survey,planning,accuracy,precision,raster,contour,isoline,error ellipse,resection,intersection,dangerous circle,tolerance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_map.py" />
      <source>Maps the precision that a new point would have at each place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_map.py" />
      <source>Maps the precision of a new point at each pixel's centre, if it were fixed by the chosen &lt;b&gt;method&lt;/b&gt; from all &lt;b&gt;control points&lt;/b&gt; within the &lt;b&gt;longest sight&lt;/b&gt;. The bands are the point error and the standard ellipse:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_map.py" />
      <source>The dangerous circle shows as a dark ridge. Pixels on it, on a control point or with too few targets in reach have no data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_map.py" />
      <source>The &lt;b&gt;curves of equal error&lt;/b&gt; are drawn for the first three bands. Give a &lt;b&gt;tolerance&lt;/b&gt; to get the &lt;b&gt;usable area&lt;/b&gt;. The limit is {limit} million pixels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_map.py" />
      <source>A GeoTIFF with the bands sd_point, semi_major, semi_minor and axis_az.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_map.py" />
      <source>Lines along which the point error or a semi-axis is constant.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_map.py" />
      <source>Where the point error is within the tolerance. Made only if one is given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_map.py" />
      <source>Curves of equal error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_map.py" />
      <source>Usable area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_map.py" />
      <source>No curve has one of the levels (LEVELS) given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_map.py" />
      <source>The tolerance is met nowhere on the map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_map.py" />
      <source>No usable area is made, as no tolerance (TOLERANCE) is given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_map.py" />
      <source>The point error is about {least:.3g} {unit} at best; its median is {median:.3g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_map.py" />
      <source>No pixel has a solution. Check that the extent (EXTENT) is near the control, that the longest sight (MAX_SIGHT) reaches enough targets, and that the pixels (PIXEL_SIZE) are small beside the figure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_styles.py" />
      <source>Point error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_styles.py" />
      <source>Semi-major axis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/accuracy_styles.py" />
      <source>Semi-minor axis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Adjust new points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>survey,least squares,adjustment,resection,intersection,free station,arc section,polar,traverse,network,triangulation,bearing,error ellipse,dangerous circle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Computes new points from directions, azimuths, angles and distances.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Computes new points by least squares: intersections, resections, free stations, arc sections, polar points and networks. No start values are needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>The &lt;b&gt;control points&lt;/b&gt; are named in a column &lt;i&gt;id&lt;/i&gt;. The &lt;b&gt;observations&lt;/b&gt; have a row for each sight; every name that is not in the control is a new point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Further columns are &lt;i&gt;distance&lt;/i&gt;, &lt;i&gt;set&lt;/i&gt;, &lt;i&gt;azimuth&lt;/i&gt;, &lt;i&gt;angle&lt;/i&gt; with &lt;i&gt;backsight&lt;/i&gt;, or &lt;i&gt;slope_dist&lt;/i&gt; with &lt;i&gt;zenith&lt;/i&gt;. Angles run clockwise. For distances as measured, set &lt;b&gt;Observed on&lt;/b&gt; to the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>A point is &lt;b&gt;ok&lt;/b&gt;, &lt;b&gt;weak&lt;/b&gt; (its figure magnifies errors), &lt;b&gt;suspect&lt;/b&gt; (a sight or a control point fails a test) or &lt;b&gt;failed&lt;/b&gt; (it has no position). Its message gives the cause and the remedy.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>The &lt;b&gt;error ellipses&lt;/b&gt; include the errors of the control; the legend says how much they are magnified. A resection has no solution on the &lt;b&gt;dangerous circle&lt;/b&gt; through its targets, and a weak one near it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Good points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Weak points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Suspect points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Failed points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Precision of the results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>As stated, it follows from the precisions given. A posteriori, it is scaled by how well each independent group of points fits (sigma0), which takes a good deal of redundancy to be reliable.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>As stated (a priori)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Scaled by sigma0 (a posteriori)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Uncertain control</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Fixed, the control keeps its coordinates and its errors are carried into the new points. Adjusted by its weights, poor control yields to good observations, and all points that share uncertain control become one group.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Fixed, with its errors propagated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Adjusted by its weights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Outliers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Flagged, an observation that fails its test stays in and its points are suspect. Excluded, the worst is left out and the adjustment repeated, as long as it can be told from the others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Flag only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Exclude the worst and repeat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Significance of one test (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>How often the test of a sound observation or control point raises a false alarm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>New points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Every new point with its status and precision. It can be a next run's control.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Error ellipses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>The confidence ellipse of every computed point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Dangerous circles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>For every resected point, the circle through its strongest three targets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Residuals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Every observation as a line, with its residual, its test and its verdict.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Control check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>For every control point used, the test of whether it has moved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Error budget</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>How much each observation and control point adds to each new point's error.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>One HTML file to print and to file with the job.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/adjust.py" />
      <source>HTML files (*.html)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/crs.py" />
      <source>east {east}, north {north}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Target</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Backsight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Kind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Observed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Residual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Standard deviation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Redundancy number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Baarda's w</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Estimated error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Least detectable error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Its effect on the points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Verdict</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Control point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Shift east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Shift north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Test value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Critical value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Dimensions checked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>Share of the variance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>East by the control's east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>East by the control's north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>North by the control's east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>North by the control's north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>East by the observation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_layers.py" />
      <source>North by the observation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_styles.py" />
      <source>unused</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_styles.py" />
      <source>unchecked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_styles.py" />
      <source>ok</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_styles.py" />
      <source>excluded</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_styles.py" />
      <source>ambiguous</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_styles.py" />
      <source>outlier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/diagnosis_styles.py" />
      <source>suspect</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/ground_input.py" />
      <source>Observed on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/ground_input.py" />
      <source>On the grid, distances and angles are used as they are. On the ground, they are as measured, and are reduced for the projection and the height. Control in latitude and longitude or in Web Mercator always means the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/ground_input.py" />
      <source>The grid (already reduced)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/ground_input.py" />
      <source>The ground (as measured)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/ground_input.py" />
      <source>Above the ellipsoid, in the length unit; 64 m shorten a distance by 10 ppm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/ground_input.py" />
      <source>East is positive. It applies to azimuths from magnetic north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/ground_input.py" />
      <source>Height of the ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/ground_input.py" />
      <source>Azimuths count from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/ground_input.py" />
      <source>This applies to the azimuths that were observed, not to the results.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/ground_input.py" />
      <source>Grid north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/ground_input.py" />
      <source>True north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/ground_input.py" />
      <source>Magnetic north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/ground_input.py" />
      <source>Magnetic declination (degrees)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/ground_input.py" />
      <source>Observations are reduced from the ground at a height of {height:g} {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/ground_input.py" />
      <source>The height (HEIGHT) is ignored: it applies to the ground only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/ground_input.py" />
      <source>The declination is ignored: azimuths do not count from magnetic north (NORTH).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/ground_input.py" />
      <source>The control has no CRS, so its plane is taken as the ground and its north as true. Give the layer its CRS to have scale and convergence applied.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/originals.py" />
      <source>{source} has unsaved edits, but QGIS has not found its header. Discard them and edit the file, or add it with “Add Delimited Text Layer”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/originals.py" />
      <source>{source}: QGIS has left out these rows of the file: {rows}. Check their coordinates, and the layer's setting for decimal commas.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/planning_input.py" />
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/planning_input.py" />
      <source>What will be observed between the new point and each of its targets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/planning_input.py" />
      <source>Resection by a set of directions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/planning_input.py" />
      <source>Resection by angles between neighbouring targets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/planning_input.py" />
      <source>Intersection by azimuths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/planning_input.py" />
      <source>Combined: directions and azimuths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/planning_input.py" />
      <source>Free station: directions and distances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/planning_input.py" />
      <source>Arc section by distances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/planning_input.py" />
      <source>Longest sight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/planning_input.py" />
      <source>In the length unit of the control. If empty or 0, there is no limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/rasters.py" />
      <source>{destination}: this format cannot hold {count} bands of decimal numbers. Give the raster (OUTPUT) a name that ends in .tif.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/rasters.py" />
      <source>it is not a file on a disk</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/rasters.py" />
      <source>{destination} could not be written: {reason}. Choose another place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/reading.py" />
      <source>{source}, row {row}: the geometry is not a single point. Use a point layer, and split multipoints with “Multipart to singleparts”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/reading.py" />
      <source>{source} has the sheets {names}; “{name}” was read. For another, add it as a layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/reporting.py" />
      <source>none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/reporting.py" />
      <source>Coordinate system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>East</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>North</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>Message</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>Observations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>Redundancy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>Sigma0 (1 is expected)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>SD of east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>SD of north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>Covariance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>Point error from observations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>Point error from control</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>Dilution of precision</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>Confidence (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>Scale of the geometry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>Targets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>Radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>Distance from the circle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>Dangerous</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>Status</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/result_layers.py" />
      <source>Azimuth of the major axis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/styles.py" />
      <source>{status}, magnified {factor:.10g} ×</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/styles.py" />
      <source>harmless</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/styles.py" />
      <source>dangerous</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/styles.py" />
      <source>weak</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/styles.py" />
      <source>failed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_input.py" />
      <source>Angles are in {angles}, bare angular precisions in {small}, and lengths in {lengths} unless a header or a cell names its unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_input.py" />
      <source>There is no new point: every name in the observations is a control point. Remove the points to be computed from the control, or filter them out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_input.py" />
      <source>{source} has no point with a name and a position. Choose a point layer, or clear its filter or selection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_input.py" />
      <source>{source} is in {crs}, but row {row} is no longitude and latitude: {east:.10g}, {north:.10g}. Give the layer its true CRS, or none for site coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_input.py" />
      <source>{source}: rows without a name or a geometry were skipped: {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Control points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>The known points, named in a column “id”. Optional columns sd_e, sd_n and cov_en, or sd, give their precision.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>A table with a row for each sight: station, target, and any of direction (with set), azimuth, angle (with backsight) and horizontal distance, or slope_dist with zenith. Both faces are averaged. A name that is not in the control is a new point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Angle unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>The unit of all readings, which run clockwise. Degrees may be decimal or written as 12°34'56" or 12-34-56; packed, that angle is 12.3456. Quadrant bearings such as N 45°30' E are read too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Precision of a direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>The standard deviation, such as 1 mgon, 10 cc, 3" or 2°. A bare number is in mgon for gon, in arc seconds for degrees, and otherwise in mrad.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Precision of a distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>The standard deviation, such as 5 mm or 2 mm + 2 ppm; the two parts are summed. A bare number is in the unit of the coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Precision of an azimuth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>If empty, that of a direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Precision of an angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>If empty, √2 times that of a direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Precision of the control</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>The standard deviation of each coordinate, such as 10 mm, for control points that state none. The control stays fixed, but its errors reach the new points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Precision of centring</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Such as 1 mm. It is added to every observation and matters on short sights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Control column: name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Control column: precision of both coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Control column: precision of east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Control column: precision of north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Control column: covariance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Observation column: station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Observation column: target</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Observation column: direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Observation column: set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Observation column: azimuth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Observation column: angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Observation column: backsight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Observation column: horizontal distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Observation column: slope distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Observation column: zenith angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Observation column: precision of the direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Observation column: precision of the azimuth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Observation column: precision of the angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Observation column: precision of the distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>If empty, the column is found by its name, such as “{role}”. Once one column of directions, azimuths, angles or distances is chosen, only the chosen ones are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Approximate positions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Rough positions of new points, named in a column “id”. They are needed only where two solutions fit, as with two distances, and never move a result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Confidence of the ellipses (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>How likely the true point is to lie within its ellipse.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Scale of the ellipses' geometry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>At 1 the polygons have their true size, and the layer's style magnifies them. Another value enlarges the polygons themselves, for export to CAD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>Weak above a dilution of precision of</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/survey_parameters.py" />
      <source>A point is weak if an error of 1 mm at the end of each sight gives it a semi-major axis of more than this many mm. Two rays at right angles give 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/common/writing.py" />
      <source>{destination} could not be written. Choose another place or format. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>Compare resection combinations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>survey,resection,combination,triple,Smetana,scatter,centroid,control point,displaced,blunder,dangerous circle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>Resects a station from every three targets, to find the one that does not fit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>Resects each new station from every three of its control points, after Smetana (1960). Two such &lt;b&gt;triples&lt;/b&gt; may differ by what errors of three standard deviations in their angles can cause. More means a wrong reading, or a control point that is not where it is listed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>A station is &lt;b&gt;consistent&lt;/b&gt;, &lt;b&gt;suspect&lt;/b&gt; (all triples agree without one target, which is named), &lt;b&gt;ambiguous&lt;/b&gt; (they disagree, but no target can be singled out) or &lt;b&gt;unchecked&lt;/b&gt;. Four targets can show a fault; it takes five to name it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>Several sets and angles at a station are merged first; azimuths and distances are not used. Triples on their dangerous circle get no weight. Past {targets} targets a station, the {triples} strongest triples are kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>For final coordinates and their precision, use &lt;i&gt;Adjust new points&lt;/i&gt;.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>Triples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>The station as each three targets give it, with the limits of its scatter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>Centroids</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>Each station's weighted centroid, its verdict, and the suspect target.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>Pairs of triples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>How far every two triples of a station differ, and how far they may.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>Circles of the triples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>The circle through each three targets, on which they cannot fix a station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/comparison_layers.py" />
      <source>Largest error of east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/comparison_layers.py" />
      <source>Largest error of north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/comparison_layers.py" />
      <source>Share in the centroid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/comparison_layers.py" />
      <source>First triple</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/comparison_layers.py" />
      <source>Second triple</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/comparison_layers.py" />
      <source>Difference of east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/comparison_layers.py" />
      <source>Difference of north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/comparison_layers.py" />
      <source>Limit for east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/comparison_layers.py" />
      <source>Limit for north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/comparison_layers.py" />
      <source>Limit exceeded</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/comparison_layers.py" />
      <source>Suspect target</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/comparison_layers.py" />
      <source>Control points sighted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/comparison_layers.py" />
      <source>near its dangerous circle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/comparison_layers.py" />
      <source>consistent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/comparison_layers.py" />
      <source>suspect target</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dangerous_circles.py" />
      <source>survey,planning,resection,dangerous circle,danger circle,control</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dangerous_circles.py" />
      <source>Draws the circles on which a resection from three points has no solution.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dangerous_circles.py" />
      <source>Draws the circle through every three &lt;b&gt;control points&lt;/b&gt;. A resection from those three has no solution on it, and a weak one near it. Points in a line give that line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dangerous_circles.py" />
      <source>With a &lt;b&gt;longest sight&lt;/b&gt;, only the triples that one station could sight are drawn. The limit is {limit} circles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dangerous_circles.py" />
      <source>A line for each triple.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dangerous_circles.py" />
      <source>Coincident points were skipped, as they lie on another: {pairs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/dangerous_circles.py" />
      <source>No station could sight three control points, so there is no circle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Export to GNU Gama</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>survey,export,gama,gama-local,xml,gkf,least squares,network,check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Writes control and observations as input for gama-local.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Writes the inputs of &lt;i&gt;Adjust new points&lt;/i&gt; as a file for gama-local, the adjustment program of GNU Gama, so that an independent program can check the results. Gama is not needed to write the file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Angles are written in gon, and their precisions in cc.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Then run: &lt;code&gt;gama-local job.xml --text result.txt&lt;/code&gt;</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Gama finds its own start values. If it leaves points out, give the result of &lt;i&gt;Adjust new points&lt;/i&gt; as the &lt;b&gt;approximate positions&lt;/b&gt;.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Gama input file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>An XML file for gama-local.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Gama input (*.xml *.gkf)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Lengths are written in {unit}. Gama's results will call that unit a metre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Gama needs a plane like the ground, so coordinates are written in a local stereographic one about {centre}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>A posteriori, Gama scales all precisions by one sigma0 for the whole file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Fixed, Gama takes the control as exact. Adjusted by its weights, its coordinates are observations with their covariance, and Gama moves it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Fixed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Import field book</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>survey,total station,raw data,import,Leica,GSI,Sokkia,SDR,Nikon,Trimble,Zeiss,M5,Gama</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Reads a total station's file as observations and control points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Reads Leica GSI-8 and GSI-16, Sokkia SDR33 and SDR2x, Trimble and Zeiss M5, and GNU Gama XML. The format and the units are taken from the file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>The &lt;b&gt;observations&lt;/b&gt; have a row for each sight, with its line in the file and a new set for each set-up. Both faces stay as they were read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Coordinates that were given to the instrument become &lt;b&gt;control points&lt;/b&gt;; those that it computed become &lt;b&gt;approximate positions&lt;/b&gt;. Pass the layers to &lt;i&gt;Adjust new points&lt;/i&gt; with the same angle unit. The log counts what is skipped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Field book</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>A GSI, SDR, M5 or Gama XML file, whatever its name ends in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>CRS of the job</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>The system of the file's coordinates, or else that of the control. Lengths are written in its unit; without one, in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Angle unit of the result</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>The file's angles are converted to this unit. Adjust with the same one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>One row for each sight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>The points whose coordinates were given to the instrument.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>The points whose coordinates the instrument computed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>The coordinates in {source} are lengths, not latitude and longitude. Choose their projected CRS, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>To keep the file's control points, set that output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Angles are written in {angles} and lengths in {lengths}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>GeoJSON without a CRS reads as degrees. Set the CRS, or save {name} as GPKG.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Zenith angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Slope distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Horizontal distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Azimuth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>SD of the direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>SD of the distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>SD of the azimuth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>SD of the angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Line in the file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/obstacles.py" />
      <source>{source} has obstacles with no place in the control's CRS. Check the layer's CRS, or select the obstacles near the sites.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/obstacles.py" />
      <source>{source}: {count} obstacles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/obstacles.py" />
      <source>{source} holds points, which block no sight. Choose lines or polygons as OBSTACLES, or buffer the points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan.py" />
      <source>Plan new points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan.py" />
      <source>survey,planning,pre-analysis,simulation,design,resection,intersection,free station,targets,line of sight,error ellipse,dangerous circle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan.py" />
      <source>Finds the best targets for each site, and the precision they will give.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan.py" />
      <source>For each &lt;b&gt;site&lt;/b&gt;, finds the &lt;b&gt;control points&lt;/b&gt; that will give the least point error with the chosen method. The precision is what “Adjust new points” will report for that figure, errors of the control included.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan.py" />
      <source>Sights can be limited by their length, by &lt;b&gt;obstacles&lt;/b&gt;, and by a table of those known to be clear. A polygon does not hide a target that stands inside it, such as a spire on its church.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan.py" />
      <source>Up to {limit} combinations a site are all tried. Past that a heuristic chooses, and the message says so. A site with too few targets in reach is &lt;b&gt;failed&lt;/b&gt;; its message gives the reason.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan.py" />
      <source>Sites: {count} ({ok} ok, {weak} weak, {failed} failed).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan.py" />
      <source>{source} has no site. Draw one, or clear the layer's filter or selection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan.py" />
      <source>Several sites share a name; each is planned by itself: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan.py" />
      <source>{source}: these names are neither a site nor a control point: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_layers.py" />
      <source>Distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_layers.py" />
      <source>Site</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_layers.py" />
      <source>Rank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_layers.py" />
      <source>sight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_layers.py" />
      <source>best choice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_layers.py" />
      <source>alternatives</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>Sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>Where the new points will be, named in a column “id” or else by their rows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>Number of targets (0 for all in reach)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>How many control points to sight. A resection needs 3, the other methods 2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>Choices to list</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>How many of the best choices of targets to list for each site.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>Obstacles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>Lines or polygons that block a sight, whatever their height. A polygon does not hide a target inside it; a site inside one sees nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>Sights known to be clear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>A table with the columns station and target. If given, no other sight is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>If empty, the column is found by its name, such as “{role}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>Site column: name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>Sight column: station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>Sight column: target</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>Planned points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>For each site and rank: the targets, the status and the expected precision.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>Expected error ellipses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>The confidence ellipse of every choice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>For every choice of a resection, the circle through its strongest three targets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>Sight lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/plan_parameters.py" />
      <source>A line from the site to each target, with its azimuth and length.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Reduce direction sets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>survey,sets,rounds,directions,station adjustment,mean,faces,spread</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Merges each station's sets of directions into one, and repeated distances.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Merges the sets of directions at each station, complete or not, into one set with zero on its first target. Repeated distances are merged by their weights; azimuths and angles are kept as they are. No coordinates are needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>This gives A 0.0000 and B 87.4315. The &lt;b&gt;spread&lt;/b&gt; shows how well the sets agree; the log warns where it is more than the precision allows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>The result is ready for &lt;i&gt;Adjust new points&lt;/i&gt; with the same angle unit. For incomplete sets, merging neglects correlations; adjusting the sets as they were read is rigorous.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Length unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>The unit of lengths that name none. They are not converted, but a precision such as 2 mm is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>feet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>US survey feet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Reduced sets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>An observation table with a row for each station and target.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Angles are in {angles}, their precisions and spreads in {small}. Lengths keep the unit of the table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Precision of the direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Precision of the distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Directions merged</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Spread of the directions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Distances merged</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Spread of the distances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Precision of the azimuth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Precision of the angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/adjustment.py" />
      <source>There are {count} observations; the limit is {limit}. Split the table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/messages.py" />
      <source>Stations: {consistent} consistent, {suspect} suspect, {ambiguous} ambiguous, {unchecked} unchecked. Triples: {triples}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/messages.py" />
      <source>Past the limit of {targets} targets a station, only the {triples} strongest triples are kept: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/messages.py" />
      <source>Stations with too few control points for a resection have no position: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/messages.py" />
      <source>Targets that are not control points are in no triple: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/messages.py" />
      <source>Stations that are control points are left out: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/messages.py" />
      <source>Azimuths and distances take no part in the comparison, at {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/messages.py" />
      <source>The limits of scatter are widened by the stated errors of the control.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/messages.py" />
      <source>{count} more stations have a message in the layer of centroids.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/messages.py" />
      <source>The triples agree only without {names}, which the centroid leaves out. Check its coordinates, that it is the point that was sighted, and its reading.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/messages.py" />
      <source>The triples disagree, and the centroid cannot be trusted. The fault may lie with {names}, but the others are too few or too weak to prove it. Sight a further control point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/messages.py" />
      <source>The triples disagree whichever target is left out, and the centroid cannot be trusted. Check the angle unit and the precisions, then look for several faults.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/messages.py" />
      <source>A resection needs directions or angles that link three control points. Sight more of them, or use “Adjust new points”, which takes other observations too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/messages.py" />
      <source>From no place do the targets appear at these angles. Check the names, the readings and the angle unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/messages.py" />
      <source>Every triple is on its dangerous circle or has no solution. Check the readings, and sight a target off that circle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/messages.py" />
      <source>There are no two firm triples to compare. Sight a further control point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/messages.py" />
      <source>A fault in {names} would not show, because of a dangerous circle. Sight a further control point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/messages.py" />
      <source>The sets or angles contradict each other, most at {target}. Check its readings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/messages.py" />
      <source>Only {used} of {sighted} control points are used: each must be linked to two others by sets or angles, and the first {limit} are taken.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/stations.py" />
      <source>There would be {rows} triples; the limit is {limit}. Select fewer stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/stations.py" />
      <source>There would be {rows} pairs; the limit is {limit}. Skip the output of pairs, which the verdicts do not need, or select fewer stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/stations.py" />
      <source>There would be {rows} circles; the limit is {limit}. Skip the output of circles, or select fewer stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/combinations/stations.py" />
      <source>There is no resection to compare: every station is a control point. Remove the stations to be computed from the control, or filter them out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/diagnosis/messages.py" />
      <source>The {observation} was left out: it is off by about {error}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/diagnosis/messages.py" />
      <source>If it was read correctly, {name} may have moved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/diagnosis/messages.py" />
      <source>A fault elsewhere would move {point} by more than its error ellipse.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/diagnosis/messages.py" />
      <source>The {observation} is off by about {error}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/diagnosis/messages.py" />
      <source>One of these observations is wrong, but they cannot be told apart: {list}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/diagnosis/messages.py" />
      <source>Or control point {name} is not where it is listed, by about {shift}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/diagnosis/messages.py" />
      <source>Control point {name} is not where it is listed, by about {shift}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/diagnosis/messages.py" />
      <source>Or one of the control points {names} has moved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/diagnosis/messages.py" />
      <source>One of the control points {names} has moved; they cannot be told apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/diagnosis/messages.py" />
      <source>A sight from {point} to a further control point, such as {target}, would decide.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/diagnosis/messages.py" />
      <source>A sight from {point} to a further control point would decide.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/diagnosis/messages.py" />
      <source>Observing them again, or a further sight that checks one, would decide.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/diagnosis/messages.py" />
      <source>Observing that sight again would decide; check the point's coordinates too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/diagnosis/messages.py" />
      <source>Check the reading and the target's name, observe it again, or leave it out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/diagnosis/messages.py" />
      <source>Check its coordinates and which mark was sighted, or leave that point out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/distortion.py" />
      <source>Distances are taken as reduced to the grid, whose scale here differs from 1 by {ppm:+.0f} ppm. That is {effect} on the longest, and more than their precision. If they are as measured, set “Observed on” (OBSERVED_ON) to the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/distortion.py" />
      <source>Angles are taken as reduced to the grid, but this CRS bends directions by up to {effect}. If they are as measured, set “Observed on” (OBSERVED_ON) to the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/engine/groups.py" />
      <source>{count} observations tie new points into one group; the limit is {limit}. Split the survey into stages.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/failures.py" />
      <source>Too few observations fix {point}: it is named, but no value is given. Fill in its readings, or remove its rows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/failures.py" />
      <source>Too few observations fix {point}: its net hangs on a single known point and can turn about it. Tie the net to a second control point, or add an azimuth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/failures.py" />
      <source>{point} is not tied to any control point. Check that the names in the observations are spelled as in the control, or sight control points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/failures.py" />
      <source>Two positions fit the observations of {point}: {0} and {1}. Add an observation to another point, or give an approximate position near the right one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/failures.py" />
      <source>{others} are coincident: they lie at the same position and count as one point for {point}. Correct their coordinates, or sight a further point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/failures.py" />
      <source>Too few observations fix {point}: it depends on {others}, which could not be computed. Mend that first, or add observations to control points. A large net that is rigid only as a whole needs approximate positions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/failures.py" />
      <source>Too few observations fix {point} (sights with {others}). It needs two crossing rays from oriented stations, directions to three known points, or a distance with a ray. Add an observation, or check the spelling of the names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/failures.py" />
      <source>{point} lies on the dangerous circle through {others} (a line, if they are in one), where every position gives the same angles. Sight a target off that circle, measure a distance, or move the station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/failures.py" />
      <source>The rays between {others} and {point} are parallel, or too nearly so to cross anywhere in particular. Add a ray from the side, or measure a distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/failures.py" />
      <source>The rays between {others} and {point} do not meet: they part, and would cross only behind a station. Check the readings, their unit and the stations' names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/failures.py" />
      <source>The circles of the distances from {others} to {point} do not meet, or only touch. Check the distances and names, or add a sight from the side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/failures.py" />
      <source>The adjustment of {point} does not converge: its observations with {others} contradict each other. Look for a gross error or an exchanged name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/failures.py" />
      <source>The observations of {point} with {others} do not meet in one clear position. Check the readings, their unit and the names, or add a sight from another side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/book.py" />
      <source>Slope distances without a zenith angle are left out: {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/book.py" />
      <source>horizontal distances derived from a slope distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/book.py" />
      <source>sights with neither a horizontal reading nor a distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/book.py" />
      <source>Sights without a target, or to their station, are left out: {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/book.py" />
      <source>points without east and north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/book.py" />
      <source>coordinates without a name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/book.py" />
      <source>A name that repeats keeps its first position: {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/book.py" />
      <source>{name} in line {line} is {apart:.1f} mm from line {first}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/book.py" />
      <source>coordinates that repeat exactly</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/book.py" />
      <source>These stations are marked as keyed in and taken as control, but were measured before: {}. Remove those that the instrument computed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/book.py" />
      <source>line {line}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/book.py" />
      <source>{source}, line {line}: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/book.py" />
      <source>the line is cut off or damaged. Transfer the file again, or remove the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/book.py" />
      <source>the unit in “{text}” is not known. Export the job in gon and metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/book.py" />
      <source>“{text}” is not a number. Correct it, or remove the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/book.py" />
      <source>an angle is more than a full turn. Correct it, or remove the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/book.py" />
      <source>an angle has over 60 minutes or seconds. Correct it, or remove the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/book.py" />
      <source>a distance is negative. Correct it, or remove the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/field_book.py" />
      <source>{source} is in an unknown format. Export the job as Leica GSI, Sokkia SDR, Trimble M5 or GNU Gama XML. A table needs no import: adjust it as it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/field_book.py" />
      <source>{source} holds neither sights nor coordinates in the plane. Export the job's measurements.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/field_book.py" />
      <source>{source}: {format}, in {units}. Sights: {sights}; sets: {sets}; control points: {control}; approximate positions: {approximate}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/field_book.py" />
      <source>{source} is larger than {limit} MB. Split it into separate jobs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/field_book.py" />
      <source>{source} cannot be read: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/field_book.py" />
      <source>Skipped, by kind: {kinds}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/field_book.py" />
      <source>computed positions of control points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/field_book.py" />
      <source>A foot is taken as {} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/field_book.py" />
      <source>These names are read as Windows-1252: {}. If they are wrong, save it as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/field_book.py" />
      <source>The file holds coordinates alone and no sights, so there are no rows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/field_book.py" />
      <source>The file gives no control. The adjustment needs it from another layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/field_book.py" />
      <source>Sights with no station record have a placeholder as their station: {}. Put in the true name, and check that they are from one set-up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/field_book.py" />
      <source>{name} from line {line}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/free_station.py" />
      <source>The sights before and after the record of these free stations share one set: {}. If the instrument turned its circle there, give the later ones another set.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/free_station.py" />
      <source>The circle seems to have been oriented at the record of these free stations, so the later sights have their own set: {}. If it was not, join the two sets.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gama_reader.py" />
      <source>&lt;{tag}&gt; is an unknown format of XML. Only gama-local input is read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gama_reader.py" />
      <source>height differences</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gama_reader.py" />
      <source>vectors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gama_reader.py" />
      <source>elements “{tag}”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gama_reader.py" />
      <source>“axes-xy” or “angles” has a value that Gama does not know. Correct it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gama_reader.py" />
      <source>Axes “{axes}” and {angles} angles are taken to east, north and clockwise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gama_reader.py" />
      <source>“{key}” is missing. Add it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gama_reader.py" />
      <source>heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gama_reader.py" />
      <source>the covariance matrix does not fit its observations. Correct it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gama_reader.py" />
      <source>Correlations between observations or between points are left out: {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gama_reader.py" />
      <source>The control is weighted. Gama adjusts it by its weights (CONTROL_MODEL 1).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gama_reader.py" />
      <source>These fixed points have no coordinates, so they are new: {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gama_writer.py" />
      <source>The centring error is missing from {count} observations whose length is unknown, such as the {observation}. Give approximate positions for their points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gama_writer.py" />
      <source>Uncertain control is written as fixed ({count} points). Gama cannot propagate its errors, so compare Gama's point errors with sd_obs, not with sd_point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gama_writer.py" />
      <source>Gama scales all precisions by one sigma0, and Neupunkt each independent group by its own. The two agree only where the survey is one group.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gama_writer.py" />
      <source>Gama cannot take control characters or repeated blanks in a name, so they are spelled out: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gama_writer.py" />
      <source>Written by Neupunkt. x is north and y is east; the unit of length is {unit} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gama_xml.py" />
      <source>XML with entity declarations is not read. Write the entities out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gama_xml.py" />
      <source>the XML is cut off or damaged ({reason}). Mend it, or export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gsi.py" />
      <source>distance meter settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gsi.py" />
      <source>remarks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gsi.py" />
      <source>words {index}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gsi.py" />
      <source>code blocks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gsi.py" />
      <source>These free stations take the sights above their record: {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gsi.py" />
      <source>The file does not show whether sights above the record of these free stations were taken there: {}. They are left with the station before; check the rows.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/gsi.py" />
      <source>the word “{word}” holds no number. Correct it, or remove the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/m5.py" />
      <source>Lines that the instrument marked as faulty are left out: {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/m5.py" />
      <source>lines of text and settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/m5.py" />
      <source>design values of a stake-out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/m5.py" />
      <source>lines with neither a direction nor coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/m5.py" />
      <source>The orientation Om is added to the stationing's directions, in {}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/m5.py" />
      <source>{east} is taken as east, {north} as north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/sdr.py" />
      <source>the SDR header (00), which gives the units, is missing. Export the whole job.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/sdr.py" />
      <source>records {kind}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/sdr.py" />
      <source>The header gives the order of the coordinates as east, north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/sdr.py" />
      <source>The header gives the order of the coordinates as north, east.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/sdr.py" />
      <source>sights of resections that were begun again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/sdr.py" />
      <source>notes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/sdr.py" />
      <source>reduced sights that repeat raw ones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/sdr.py" />
      <source>Reduced sights among raw ones are left out: {}. Export them as raw.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/formats/sdr.py" />
      <source>backsight records whose target is sighted too</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/all_circles.py" />
      <source>The control has more than {limit} triples that one station could sight. Set a shorter longest sight (MAX_SIGHT), or select fewer control points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/map_frame.py" />
      <source>The map would have {columns:.6g} × {rows:.6g} pixels; the limit is {most} in all and {side} along a side. Choose a larger pixel size (PIXEL_SIZE) or a smaller extent (EXTENT).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/map_frame.py" />
      <source>This method needs {needed} control points at different places, and there are only {count}. Add control points (CONTROL) or choose another method (METHOD).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/map_levels.py" />
      <source>“{text}” is not a length above zero. Separate the levels by blanks, like 0.01 0.02 0.05.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/map_levels.py" />
      <source>Give at most {limit} levels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>{point} has no position: its geometry is empty, or has no place in the control's CRS. Draw the site, or check its layer's CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>Beyond the longest sight (MAX_SIGHT): {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>Hidden by OBSTACLES, as all are from inside a polygon: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>Not listed for it in SIGHTS: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>At the site itself: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>Too few targets are in reach of {point}: {count} of the {fewest} needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>Move the site, add control, or allow more sights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>{point} lies on the dangerous circle through {others} (a line, if they are in one), and no choice of targets in reach fixes it. Move the site, bring a target off that circle into reach, or measure a distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>The sights between {others} and {point} are parallel, or nearly so, and no choice of targets in reach fixes it. Move the site off their line, or add a target at the side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>No choice of targets in reach fixes {point}: some of {others} coincide, or lie in one direction from it. Move the site, or add a target at the side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>The figure is ambiguous: two positions fit these distances, {point} and its mirror image in the line of the targets. Add a target off that line, or give the adjustment an approximate position.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>Only {count} of the {wanted} targets asked for are in reach.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>The {available} targets in reach are too many for an exhaustive search; these were chosen by a heuristic, and a better choice may exist.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/plan.py" />
      <source>This method needs at least {fewest} targets, but the number of targets (TARGET_COUNT) is {count}. Raise it, or set 0 for all in reach.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/plan.py" />
      <source>The plan would hold more than {limit} sights. Ask for fewer targets (TARGET_COUNT) or ALTERNATIVES, set a shorter longest sight (MAX_SIGHT), or select fewer sites.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/planning/tables.py" />
      <source>this sight has no station. Fill in its name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/budget.py" />
      <source>No new point could be computed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/budget.py" />
      <source>Each source's share of the point's variance. dE and dN are how far the point moves east and north if an observation grows by one unit. dE/de and the like are how far it moves if a control point moves by one, east (de) or north (dn).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/budget.py" />
      <source>Source</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/budget.py" />
      <source>Share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/budget.py" />
      <source>per</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/budget.py" />
      <source>The error budget table has all points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/budget.py" />
      <source>{count} smaller sources</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/budget.py" />
      <source>Better sights would help most.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/budget.py" />
      <source>Better control would help most.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/budget.py" />
      <source>Both matter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/budget.py" />
      <source>σ point {error}: {sights} % from the sights, {control} % from the control.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/budget.py" />
      <source>control point {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/budget.py" />
      <source>all control points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/budget.py" />
      <source>all other observations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>As given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>As applied</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>{unit}; their errors in {small}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>Lengths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>{unit}, clockwise; their errors in {small}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>Angles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>Digits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>Values are rounded to the second digit of their standard deviation σ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>Direction precision</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>Azimuth precision</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>Angle precision</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>Distance precision</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>{least} to {most}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>Centring</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>Taken as free of error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>Held fixed, with its errors propagated to the new points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>Control</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>Scaled by each group's sigma0 (a posteriori), where it has redundancy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>From the stated precisions (a priori)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>Tests</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>Significance {significance:g} % for one test (|w| above {limit:.2f} fails), power {power:g} %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>Left out one by one, while they can be singled out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>Flagged, and kept in the adjustment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/conventions.py" />
      <source>Dilution of precision above {limit:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/markup.py" />
      <source>Shown: {shown} of {count}, the worst first. Omitted: {omitted}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/observations.py" />
      <source>No set of directions took part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/observations.py" />
      <source>Directions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/observations.py" />
      <source>Orientation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/observations.py" />
      <source>A set's orientation, added to a circle reading, gives the azimuth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/observations.py" />
      <source>The residual v is adjusted minus observed. r is the share of an error that shows in v, and w is Baarda's test figure. Error is what the observation is too large by, if it alone is wrong. MDB is the least error that the test detects, and effect the largest shift of a new point that such an error causes. One fault also raises its neighbours' w, so only the best explanation is an outlier.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/observations.py" />
      <source>Directions, azimuths and angles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/observations.py" />
      <source>Distances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/observations.py" />
      <source>Kind (set)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/observations.py" />
      <source>Error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/observations.py" />
      <source>MDB</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/observations.py" />
      <source>Effect</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/observations.py" />
      <source>The residuals layer has them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/page.py" />
      <source>Settings and units</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/page.py" />
      <source>Sketch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/page.py" />
      <source>Coordinates and precisions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/page.py" />
      <source>Orientations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/page.py" />
      <source>Adjustment report, Neupunkt, {date}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/page.py" />
      <source>en</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>nothing checks it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>in part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>yes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>σ east</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>σ north</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>σ point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>Checked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>The layer of new points has them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>Precisions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>The squares of the shares from sights and control add up to that of σ point. a and b are the semi-axes of the standard ellipse, then of the {confidence:g} % ellipse. dop is how much the figure magnifies errors. The redundancy r and sigma0 are those of the point's group; a sigma0 of about 1 is expected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>Longitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>Latitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>σ sights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>σ control</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>Azimuth of a</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>Obs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>No control point took part.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>Test</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>Limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>Dim.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>The shift is where a point was seen minus where it is listed. Dim. is the number of dimensions in which a shift would show: at 1 only that part of it is tested, at 0 nothing checks the point. One fault also raises its neighbours' tests, so only the best explanation is suspect; equally good ones are all ambiguous.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/points.py" />
      <source>The control check layer has them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>No point has a position, so there is nothing to draw.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>Drawn in full: the worst {shown} of {count} computed points. The others are grey dots; their sights, ellipses and circles are omitted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>Detail near {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>N</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>Sights omitted: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>Sight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>Ambiguous sight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>Sight left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>Outlier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>Dangerous circle, well clear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>Dangerous circle, too near</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>Dangerous circles omitted: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>{length} in the {confidence:g} % ellipses magnified ×{factor:.0f}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>Control points omitted: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>Direction of a shift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>New point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>Weak point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>Suspect point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>Control point in doubt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>Names omitted for lack of room: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/sketch.py" />
      <source>Failed points have no position and are not drawn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>Control points in doubt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>Points that need attention</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>Observations in doubt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>Observations left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>New points computed: {count} of {total}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>Do not use the suspect ones until the fault is cleared up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>The tests found a fault.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>The tests pass, with observations left out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>The observations fit poorly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>The tests found no fault.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>Weakly fixed: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>Not fully checked: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>Observations: {count}. Passed: {ok}, outliers: {outlier}, ambiguous: {ambiguous}, unchecked: {unchecked}, left out as wrong: {excluded}, unused: {unused}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>Control points used: {count}. Passed: {ok}, suspect: {suspect}, ambiguous: {ambiguous}, unchecked: {unchecked}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>Largest point error: {error} at {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>No redundancy, so nothing checks these points: {names}. A wrong reading would not show. A further sight to or from each would check it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>These points depend on an observation that nothing checks: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>The residuals are far larger than the stated precisions allow (sigma0 above {limit:g}) at: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>It may have moved; another explanation fits as well.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>It has moved, or a sight to or from it is wrong.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>It is not where it is listed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>Shift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>Finding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>Observation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>Too large by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>An unused observation belongs to a failed point, or bears on no new point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>Cause and remedy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/report/verdict.py" />
      <source>The layer of new points has every message.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/set_reduction.py" />
      <source>No common target links all sets at {list}. They stay apart, numbered in the column “set”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/set_reduction.py" />
      <source>Left out, because a set with a single target gives no angle: {list}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/set_reduction.py" />
      <source>Left out, because they are named but have no value: {list}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/set_reduction.py" />
      <source>Directions: {0} merged into {1}. Distances: {2} merged into {3}. Azimuths and angles, kept as they are: {4}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/set_reduction.py" />
      <source>The directions {station} → {target} have a spread of {spread}, more than their precision allows. Check the readings, or state a lower precision.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/set_reduction.py" />
      <source>The distances {station} → {target} have a spread of {spread}, more than their precision allows. Check the readings, or state a lower precision.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/set_reduction.py" />
      <source>Further spreads that are too large: {count}. See the output table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/sets.py" />
      <source>Station {station} has {count} sets and repeated targets; the limit is {limit}. Remove the sights that are not needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/settings.py" />
      <source>The centring error must be zero or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/settings.py" />
      <source>The limit for weak points must be above zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/settings.py" />
      <source>The significance must lie between 0 and 100 %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/slip_readings.py" />
      <source>the readings are in {unit}, not {chosen}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/slip_readings.py" />
      <source>choose {unit} as the angle unit (ANGLE_UNIT)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/slip_readings.py" />
      <source>the readings run counter-clockwise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/slip_readings.py" />
      <source>subtract each reading from a full turn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/slip_readings.py" />
      <source>the control's east and north are exchanged</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/slip_readings.py" />
      <source>load the control with east as X and north as Y, or use “Swap X and Y coordinates”</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/slip_readings.py" />
      <source>the azimuths were taken from the other end (reversed by half a turn)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/slip_readings.py" />
      <source>exchange station and target of the azimuths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/slip_readings.py" />
      <source>the distances are in feet, not metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/slip_readings.py" />
      <source>the distances are in metres, not feet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/slip_readings.py" />
      <source>name the unit in the column's header, as in “distance [{unit}]”, and check the control's CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/slips.py" />
      <source>The job fits far better if {conditions}: in a trial, {after} instead of {before}. If so, {remedies}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/slips.py" />
      <source>, or if </source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/slips.py" />
      <source>; or </source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/slips.py" />
      <source>1 failed point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/slips.py" />
      <source>{count} failed points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/slips.py" />
      <source> and </source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/sparse/layout.py" />
      <source>The new points are tied together so densely that adjusting them at once would take too much memory. Split the survey into stages.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/summary.py" />
      <source>Directions: {0}, azimuths: {1}, angles: {2}, distances: {3}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/summary.py" />
      <source>{count} more points are in the output layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/summary.py" />
      <source>Largest sigma0: {sigma0:.2f} at {name}. About 1 is expected; much more means a gross error or too hopeful precisions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/summary.py" />
      <source>New points: {count} ({ok} ok, {weak} weak, {suspect} suspect, {failed} failed).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/summary.py" />
      <source>Observations left out ({count}): {list}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/summary.py" />
      <source>Outliers, still included ({count}): {list}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/summary.py" />
      <source>Control points that seem to have moved: {list}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/summary.py" />
      <source>Points without redundancy, in which no error would show: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/summary.py" />
      <source>{name}: failed. {message}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/summary.py" />
      <source>{name}: {status}, {method}, E {east:.4f}, N {north:.4f}, point error {error}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/survey.py" />
      <source>its value is not a number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/survey.py" />
      <source>its precision must be above zero</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/survey.py" />
      <source>a distance must be above zero</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/survey.py" />
      <source>an angle needs a backsight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/survey.py" />
      <source>a direction needs a set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/survey.py" />
      <source>The {observation} cannot be used: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/survey.py" />
      <source>direction {station} → {target}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/survey.py" />
      <source>azimuth {station} → {target}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/survey.py" />
      <source>angle at {station} from {backsight} to {target}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/survey.py" />
      <source>distance {station} → {target}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/survey.py" />
      <source>{observation} (set {set})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/columns.py" />
      <source>{source} has no column {names}. Its columns are: {headers}. Rename one, or choose it under the advanced parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/columns.py" />
      <source>{source}: {count} rows. Columns taken: {columns}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/columns.py" />
      <source>Not used: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/columns.py" />
      <source>{source} has several columns that could be “{role}”: {headers}. Rename all but one, or choose it under the advanced parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/delimited.py" />
      <source>{source} was read as Windows-1252, but “{text}” looks garbled, so names may not match the control's. Save it as UTF-8, or add it as a layer and set its encoding.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/delimited.py" />
      <source>{source} is not Unicode and was read as {encoding}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/delimited.py" />
      <source>{source} is not a text table. Save it as CSV in UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/delimited.py" />
      <source>{source} has no header. Its first line must name the columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/delimited.py" />
      <source>{source}, row {row}: a cell is too long, or its quotation marks do not enclose it. Mend the row, or save the table again as CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/delimited.py" />
      <source>{source}, row {row}: the cell “{cell}” lies beyond the header's {count} columns. Remove it; with decimal commas, separate the columns by semicolons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/doubts.py" />
      <source>taken as a decimal, though {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/doubts.py" />
      <source>this may mean {whole} or a thousandth of that. Save the table with one decimal mark throughout and without thousands separators.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/doubts.py" />
      <source>{source}: these names differ from a control point's only by case or blanks, and were taken as other points: {pairs}. Spell them alike if they are the same.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/doubts.py" />
      <source>{source}: these names differ from a control point's only by zeros, and were taken as other points: {pairs}. If they are the same, format the column as text and spell them alike.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/doubts.py" />
      <source>“{name}” (control: “{control}”)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/faces.py" />
      <source>{source}: azimuths in face II were taken as they stand: {sights}. If they are circle readings, turn them by half a turn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/faces.py" />
      <source>{source}: the targets do not all begin in the same face, and nothing tells which reading is face I for {sights}. Add a column “zenith”, or “face” with 1 and 2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/faces.py" />
      <source>{source}: the first reading was taken as face I for {sights}. If it is face II, the direction is half a turn off. Add a column “zenith”, or “face” with 1 and 2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/faces.py" />
      <source>Readings in face II: {count}. Pairs of faces averaged, each with the precision of one direction: {pairs}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/faces.py" />
      <source>{source}: the two faces differ by more than is plausible for {sights}. Check these readings, the angle unit and the instrument's collimation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/faces.py" />
      <source>{station} → {target} (row {row}{detail})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/limits.py" />
      <source>{source} has more than {limit} rows. Split it into separate jobs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/limits.py" />
      <source>{source} has more than {limit} cells in its {columns} columns. Remove the columns that are not needed, or split it into separate jobs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/observations.py" />
      <source>a distance must be above zero. Empty the cell if none was measured.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/observations.py" />
      <source>{source} holds no observations. Fill in the readings, or clear the layer's filter or selection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/observations.py" />
      <source>a precision must be above zero. Empty the cell to use the precision of the run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/points.py" />
      <source>a standard deviation cannot be negative. Write 0 for an exact point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/points.py" />
      <source>a covariance cannot be larger than sd_e times sd_n. Correct the cell: it is in the square of the length unit, and not a correlation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/points.py" />
      <source>this point is also in row {row}, at another position {distance:.6g} m away. Remove or rename one of the two.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/quantities.py" />
      <source>{source}, column “{column}”: the header names another unit than the angle unit chosen, {unit}. Choose the unit of the readings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/quantities.py" />
      <source>as DDD.MMSS it has 60 or more minutes or seconds. Correct it, or choose degrees as the angle unit if the readings are decimal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/quantities.py" />
      <source>this is written in degrees. Choose degrees as the angle unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/quantities.py" />
      <source>this is not an angle in {unit}. Correct the cell, or empty it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/quantities.py" />
      <source>this is more than a full turn in {unit}. Correct the cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/quantities.py" />
      <source>this is more than a full turn in {unit}. Correct the cell or, if the readings are in {likely}, choose that angle unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/quantities.py" />
      <source>this is not a length. Write a number, such as 12.345 or 5 mm, or empty the cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/quantities.py" />
      <source>this is not a precision. Write a number, such as 1 or 1 mgon, or empty the cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/quantities.py" />
      <source>this is not a number. Correct the cell, or empty it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/quantities.py" />
      <source>this is far too large. Correct the cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/sights.py" />
      <source>a value needs a target. Name the point sighted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/sights.py" />
      <source>the target is the station itself. Correct one of the two names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/sights.py" />
      <source>an angle needs a backsight. Name the point from which it counts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/sights.py" />
      <source>the backsight must differ from the station and the target. Correct the name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/sights.py" />
      <source>there is no station above to repeat. Name the station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/sights.py" />
      <source>the row above is not in the selection or filter, so the station is uncertain. Name the station in this row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/slopes.py" />
      <source>this looks like an elevation angle. Give zenith angles: a quarter turn is level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/slopes.py" />
      <source>a slope distance needs a zenith angle. Add it in a column “zenith” or, if the distance is horizontal, put it in a column “distance”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/slopes.py" />
      <source>this sight is vertical and has no horizontal distance. Empty the cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/slopes.py" />
      <source>{source}: most sights are steeper than 60°. Check that the vertical angles count from the zenith, not from the horizon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/slopes.py" />
      <source>this gives {reduced:.3f} m on the level, but the row's horizontal distance of {given:.3f} m was used. Check both, and the angle unit. Rows like this: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/slopes.py" />
      <source>Slope distances reduced to the horizontal: {count}; left aside for a horizontal distance in their row: {spare}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/slopes.py" />
      <source>{source}: “{column}” was taken as horizontal, though there are zenith angles. If it holds slope distances, name it “slope_dist”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>{source}, row {row}, column “{column}”, cell “{cell}”: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/tables/table.py" />
      <source>{source}, row {row}, column “{column}”, empty cell: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/text.py" />
      <source>{names} and {count} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/units.py" />
      <source>gon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/units.py" />
      <source>degrees</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/units.py" />
      <source>packed degrees (DDD.MMSS)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/units.py" />
      <source>mil (6400)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/units.py" />
      <source>radians</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/units.py" />
      <source>“{text}” is no angular precision above zero. Write it like 1 mgon, 10 cc or 3".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/units.py" />
      <source>“{text}” is not a length of zero or more. Write it like 5 mm or 0.005.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/units.py" />
      <source>“{text}” is not a distance precision above zero. Write it like 2 mm + 2 ppm or 5 mm.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/weakness.py" />
      <source>{point} is only {distance} from the dangerous circle through {others}, which magnifies errors {dop} times. Sight a target off that circle, or measure a distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/weakness.py" />
      <source>{point} inherits the weakness of {others}: errors are magnified {dop} times. Strengthen that station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/weakness.py" />
      <source>The rays between {others} and {point} cross at a narrow angle, which magnifies errors {dop} times. Add a ray from the side, or measure a distance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/weakness.py" />
      <source>The figure of {point} with {others} magnifies errors {dop} times. Add a sight across the long axis of its ellipse, or a distance along it.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
