<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <context>
    <name>Neupunkt</name>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>Accuracy map</source>
      <translation>Genauigkeitskarte</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>survey,planning,accuracy,precision,raster,contour,isoline,error ellipse,resection,intersection,dangerous circle,tolerance</source>
      <translation>Vermessung,Planung,Genauigkeit,Präzision,Raster,Fehlerkurve,Isolinie,Fehlerellipse,Rückwärtseinschneiden,Vorwärtseinschneiden,gefährlicher Kreis,Toleranz</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>Maps the precision that a new point would have at each place.</source>
      <translation>Zeigt die Genauigkeit, die ein Neupunkt an jedem Ort hätte.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>Maps the precision of a new point at each pixel's centre, if it were fixed by the chosen &lt;b&gt;method&lt;/b&gt; from all &lt;b&gt;control points&lt;/b&gt; within the &lt;b&gt;longest sight&lt;/b&gt;. The bands are the point error and the standard ellipse:</source>
      <translation>Zeigt die Genauigkeit eines Neupunkts in jeder Pixelmitte, wenn er mit dem gewählten &lt;b&gt;Verfahren&lt;/b&gt; aus allen &lt;b&gt;Festpunkten&lt;/b&gt; innerhalb der &lt;b&gt;größten Zielweite&lt;/b&gt; bestimmt würde. Die Kanäle sind der Punktlagefehler und die Standardellipse:</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>The dangerous circle shows as a dark ridge. Pixels on it, on a control point or with too few targets in reach have no data. In the hatched area the map understates, as an ellipse cannot describe the error there.</source>
      <translation>Der gefährliche Kreis zeigt sich als dunkler Grat. Pixel auf ihm, auf einem Festpunkt oder mit zu wenigen Zielen in Reichweite haben keine Daten. Im schraffierten Bereich unterschätzt die Karte den Fehler, weil eine Ellipse ihn dort nicht beschreibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>With a &lt;b&gt;terrain&lt;/b&gt; or &lt;b&gt;obstacles&lt;/b&gt;, only the targets in view count at each pixel. The raster &lt;b&gt;targets in view&lt;/b&gt; tells how many they are.</source>
      <translation>Mit einem &lt;b&gt;Geländemodell&lt;/b&gt; oder &lt;b&gt;Hindernissen&lt;/b&gt; zählen in jedem Pixel nur die sichtbaren Ziele. Das Raster &lt;b&gt;Sichtbare Ziele&lt;/b&gt; gibt ihre Anzahl an.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>The &lt;b&gt;curves of equal error&lt;/b&gt; are drawn for the first three bands. Give a &lt;b&gt;tolerance&lt;/b&gt; to get the &lt;b&gt;usable area&lt;/b&gt;. The limit is {limit} million pixels.</source>
      <translation>Die &lt;b&gt;Kurven gleichen Fehlers&lt;/b&gt; werden für die ersten drei Kanäle gezeichnet. Geben Sie eine &lt;b&gt;Toleranz&lt;/b&gt; an, um den &lt;b&gt;nutzbaren Bereich&lt;/b&gt; zu erhalten. Die Grenze liegt bei {limit} Millionen Pixeln.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>A GeoTIFF with the bands sd_point, semi_major, semi_minor and axis_az.</source>
      <translation>Ein GeoTIFF mit den Kanälen sd_point, semi_major, semi_minor und axis_az.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>Targets in view</source>
      <translation>Sichtbare Ziele</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>How many control points are in reach and in view at each pixel.</source>
      <translation>Wie viele Festpunkte in jedem Pixel in Reichweite und sichtbar sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>Lines along which the point error or a semi-axis is constant.</source>
      <translation>Linien, auf denen der Punktlagefehler oder eine Halbachse konstant ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>Where the point error is within the tolerance. Made only if one is given.</source>
      <translation>Wo der Punktlagefehler die Toleranz einhält. Wird nur erzeugt, wenn eine angegeben ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>Where the 95 % ellipse would miss the point twice as often as it should.</source>
      <translation>Wo die 95-%-Ellipse den Punkt doppelt so oft verfehlen würde, wie sie darf.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>Curves of equal error</source>
      <translation>Kurven gleichen Fehlers</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>Usable area</source>
      <translation>Nutzbarer Bereich</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>Where the map understates</source>
      <translation>Wo die Karte den Fehler unterschätzt</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>No curve has one of the levels (LEVELS) given.</source>
      <translation>Keine Kurve hat eine der angegebenen Stufen (LEVELS).</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>The tolerance is met nowhere on the map.</source>
      <translation>Die Toleranz wird nirgends auf der Karte eingehalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>No usable area is made, as no tolerance (TOLERANCE) is given.</source>
      <translation>Der nutzbare Bereich wird nicht erzeugt, da keine Toleranz (TOLERANCE) angegeben ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>On about {share:g} % of the map the standard deviations understate the error, for the places that fit the sights do not form an ellipse. The output UNDERSTATED outlines that part, and the usable area leaves it out.</source>
      <translation>Auf etwa {share:g} % der Karte unterschätzen die Standardabweichungen den Fehler, denn die Orte, die zu den Visuren passen, bilden keine Ellipse. Die Ausgabe UNDERSTATED umreißt diesen Teil, und der nutzbare Bereich lässt ihn aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>The point error is about {least:.3g} {unit} at best; its median is {median:.3g} {unit}.</source>
      <translation>Der Punktlagefehler beträgt bestenfalls etwa {least:.3g} {unit}; sein Median ist {median:.3g} {unit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>No pixel has a solution. Check that the extent (EXTENT) is near the control, that the longest sight (MAX_SIGHT) reaches enough targets, and that the pixels (PIXEL_SIZE) are small beside the figure.</source>
      <translation>Kein Pixel hat eine Lösung. Prüfen Sie, ob die Ausdehnung (EXTENT) bei den Festpunkten liegt, die größte Zielweite (MAX_SIGHT) genug Ziele erreicht und die Pixel (PIXEL_SIZE) klein gegenüber der Figur sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/algorithm.py" />
      <source>The terrain or the obstacles may also hide too many targets: see the raster of the targets in view (VISIBLE).</source>
      <translation>Auch das Gelände oder die Hindernisse können zu viele Ziele verdecken: siehe das Raster der sichtbaren Ziele (VISIBLE).</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/layers.py" />
      <source>Point error</source>
      <translation>Punktlagefehler</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/layers.py" />
      <source>Semi-major axis</source>
      <translation>Große Halbachse</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/layers.py" />
      <source>Semi-minor axis</source>
      <translation>Kleine Halbachse</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/parameters.py" />
      <source>Extent</source>
      <translation>Ausdehnung</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/parameters.py" />
      <source>If empty, the control and its surroundings.</source>
      <translation>Wenn leer, die Festpunkte und ihre Umgebung.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/parameters.py" />
      <source>Pixel size</source>
      <translation>Pixelgröße</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/parameters.py" />
      <source>In the length unit of the control. If empty or 0, a round size is chosen.</source>
      <translation>In der Längeneinheit der Festpunkte. Wenn leer oder 0, wird eine runde Größe gewählt.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/parameters.py" />
      <source>Tolerance</source>
      <translation>Toleranz</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/parameters.py" />
      <source>The largest point error that will do, such as 2 cm; it bounds the usable area. A bare number is in the length unit of the control.</source>
      <translation>Der größte zulässige Punktlagefehler, etwa 2 cm; er begrenzt den nutzbaren Bereich. Eine Zahl ohne Einheit gilt in der Längeneinheit der Festpunkte.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/parameters.py" />
      <source>Levels of the curves</source>
      <translation>Stufen der Kurven</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/parameters.py" />
      <source>Separated by blanks, such as 0.01 0.02 0.05, in the length unit of the control. If empty, round ones are chosen for each quantity.</source>
      <translation>Durch Leerzeichen getrennt, etwa 0.01 0.02 0.05, in der Längeneinheit der Festpunkte. Wenn leer, werden für jede Größe runde Stufen gewählt.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/parameters.py" />
      <source>The extent (EXTENT) lies far from the control. Check the CRS of both.</source>
      <translation>Die Ausdehnung (EXTENT) liegt weit von den Festpunkten entfernt. Prüfen Sie das KBS von beiden.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/parameters.py" />
      <source>The map has {columns} × {rows} pixels of {size:g} {unit}.</source>
      <translation>Die Karte hat {columns} × {rows} Pixel zu {size:g} {unit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/parameters.py" />
      <source>The extent (EXTENT) covers no area in the CRS of the control. Draw another, or leave it empty.</source>
      <translation>Die Ausdehnung (EXTENT) hat im KBS der Festpunkte keine Fläche. Zeichnen Sie eine andere oder lassen Sie sie leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/accuracy_map/view.py" />
      <source>The viewsheds would cover {count} pixels of the terrain (TERRAIN), the largest {largest}; the limits are {limit} and {single}. Set a shorter longest sight (MAX_SIGHT), take a smaller extent (EXTENT), or resample the raster to larger pixels.</source>
      <translation>Die Sichtfelder würden {count} Pixel des Geländemodells (TERRAIN) umfassen, das größte {largest}; die Grenzen sind {limit} und {single}. Verkürzen Sie die größte Zielweite (MAX_SIGHT), wählen Sie eine kleinere Ausdehnung (EXTENT) oder rechnen Sie das Raster auf größere Pixel um.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/algorithm.py" />
      <source>Adjust new points</source>
      <translation>Neupunkte ausgleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/algorithm.py" />
      <source>survey,least squares,adjustment,resection,intersection,free station,arc section,polar,traverse,network,triangulation,bearing,error ellipse,dangerous circle</source>
      <translation>Vermessung,kleinste Quadrate,Ausgleichung,Rückwärtseinschneiden,Rückwärtsschnitt,Vorwärtseinschneiden,Vorwärtsschnitt,freie Stationierung,Bogenschnitt,Polarpunkt,Polygonzug,Netz,Triangulation,Richtungswinkel,Fehlerellipse,gefährlicher Kreis</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/algorithm.py" />
      <source>height,levelling,trigonometric height,bench mark</source>
      <translation>Höhe,Nivellement,trigonometrische Höhe,Höhenfestpunkt</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/algorithm.py" />
      <source>Computes new points from directions, azimuths, angles and distances.</source>
      <translation>Berechnet Neupunkte aus Richtungen, Richtungswinkeln, Winkeln und Strecken.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/algorithm.py" />
      <source>A resection to try. Copy these &lt;b&gt;observations&lt;/b&gt; into a text file,</source>
      <translation>Ein Rückwärtsschnitt zum Ausprobieren. Kopieren Sie diese &lt;b&gt;Beobachtungen&lt;/b&gt; in eine Textdatei</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/algorithm.py" />
      <source>and these &lt;b&gt;control points&lt;/b&gt; into another:</source>
      <translation>und diese &lt;b&gt;Festpunkte&lt;/b&gt; in eine zweite:</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/algorithm.py" />
      <source>Computes new points by least squares: intersections, resections, free stations, arc sections, polar points and networks. No start values are needed.</source>
      <translation>Berechnet Neupunkte nach der Methode der kleinsten Quadrate: Vorwärtseinschneiden, Rückwärtseinschneiden, freie Stationierung, Bogenschnitt, Polarpunkte und Netze. Näherungswerte sind nicht nötig.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/algorithm.py" />
      <source>The &lt;b&gt;control points&lt;/b&gt; are named in a column &lt;i&gt;id&lt;/i&gt;. The &lt;b&gt;observations&lt;/b&gt; have a row for each sight; every name that is not in the control is a new point.</source>
      <translation>Die Namen der &lt;b&gt;Festpunkte&lt;/b&gt; stehen in einer Spalte &lt;i&gt;id&lt;/i&gt;. Die &lt;b&gt;Beobachtungen&lt;/b&gt; haben eine Zeile je Visur; jeder Name, der kein Festpunkt ist, ist ein Neupunkt.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/algorithm.py" />
      <source>Further columns are &lt;i&gt;distance&lt;/i&gt;, &lt;i&gt;set&lt;/i&gt;, &lt;i&gt;azimuth&lt;/i&gt;, &lt;i&gt;angle&lt;/i&gt; with &lt;i&gt;backsight&lt;/i&gt;, or &lt;i&gt;slope_dist&lt;/i&gt; with &lt;i&gt;zenith&lt;/i&gt;. Angles run clockwise. For distances as measured, set &lt;b&gt;Observed on&lt;/b&gt; to the ground.</source>
      <translation>Weitere Spalten sind &lt;i&gt;distance&lt;/i&gt;, &lt;i&gt;set&lt;/i&gt;, &lt;i&gt;azimuth&lt;/i&gt;, &lt;i&gt;angle&lt;/i&gt; mit &lt;i&gt;backsight&lt;/i&gt; oder &lt;i&gt;slope_dist&lt;/i&gt; mit &lt;i&gt;zenith&lt;/i&gt;. Winkel zählen im Uhrzeigersinn. Stellen Sie für unreduzierte Strecken &lt;b&gt;Bezug der Beobachtungen&lt;/b&gt; auf Gelände.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/algorithm.py" />
      <source>&lt;b&gt;Heights&lt;/b&gt; come from &lt;i&gt;zenith&lt;/i&gt; with &lt;i&gt;instr_h&lt;/i&gt; and &lt;i&gt;target_h&lt;/i&gt;, or from levelled differences &lt;i&gt;dh&lt;/i&gt;. They start from the control's &lt;i&gt;height&lt;/i&gt; or Z, and have a status of their own.</source>
      <translation>&lt;b&gt;Höhen&lt;/b&gt; folgen aus &lt;i&gt;zenith&lt;/i&gt; mit &lt;i&gt;instr_h&lt;/i&gt; und &lt;i&gt;target_h&lt;/i&gt; oder aus nivellierten Höhenunterschieden &lt;i&gt;dh&lt;/i&gt;. Sie gehen von &lt;i&gt;height&lt;/i&gt; oder Z der Festpunkte aus und haben einen eigenen Status.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/algorithm.py" />
      <source>&lt;b&gt;GNSS&lt;/b&gt; vectors and a rover's measured positions are observations too. They are adjusted in space, with or without sights.</source>
      <translation>&lt;b&gt;GNSS&lt;/b&gt;-Basislinien und die gemessenen Positionen eines Rovers sind ebenfalls Beobachtungen. Sie werden räumlich ausgeglichen, mit oder ohne Visuren.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/algorithm.py" />
      <source>&lt;b&gt;Without control&lt;/b&gt;, the net is adjusted in a local frame that has no CRS. The advanced parameters offer a &lt;b&gt;free net&lt;/b&gt; on the control, a fitted &lt;b&gt;scale&lt;/b&gt; and &lt;b&gt;prism constant&lt;/b&gt;, and &lt;b&gt;estimated precisions&lt;/b&gt;.</source>
      <translation>&lt;b&gt;Ohne Festpunkte&lt;/b&gt; wird das Netz in einem örtlichen System ohne KBS ausgeglichen. Die fortgeschrittenen Parameter bieten ein &lt;b&gt;freies Netz&lt;/b&gt; auf den Festpunkten, &lt;b&gt;Maßstab&lt;/b&gt; und &lt;b&gt;Prismenkonstante&lt;/b&gt; als Unbekannte sowie &lt;b&gt;geschätzte Genauigkeiten&lt;/b&gt;.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/algorithm.py" />
      <source>A point is &lt;b&gt;ok&lt;/b&gt;, &lt;b&gt;weak&lt;/b&gt; (its figure magnifies errors), &lt;b&gt;suspect&lt;/b&gt; (a sight or a control point fails a test) or &lt;b&gt;failed&lt;/b&gt; (it has no position). Its message gives the cause and the remedy.</source>
      <translation>Ein Punkt ist &lt;b&gt;ok&lt;/b&gt;, &lt;b&gt;schwach&lt;/b&gt; (weak: seine Figur verstärkt Fehler), &lt;b&gt;verdächtig&lt;/b&gt; (suspect: eine Visur oder ein Festpunkt besteht einen Test nicht) oder &lt;b&gt;ungelöst&lt;/b&gt; (failed: er hat keine Lage). Seine Meldung nennt Ursache und Abhilfe.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/algorithm.py" />
      <source>The &lt;b&gt;findings&lt;/b&gt; say what is wrong with the job, such as a wrong reading, a moved control point or a prism constant. A point with a hollow symbol is &lt;b&gt;unchecked&lt;/b&gt;: a wrong reading could move it unnoticed.</source>
      <translation>Die &lt;b&gt;Befunde&lt;/b&gt; nennen, was an der Messung nicht stimmt, etwa eine falsche Ablesung, einen verschobenen Festpunkt oder eine Prismenkonstante. Ein Punkt mit hohlem Symbol ist &lt;b&gt;unkontrolliert&lt;/b&gt;: Eine falsche Ablesung könnte ihn unbemerkt verschieben.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/algorithm.py" />
      <source>The &lt;b&gt;error ellipses&lt;/b&gt; include the errors of the control; the legend says how much they are magnified. A resection has no solution on the &lt;b&gt;dangerous circle&lt;/b&gt; through its targets, and a weak one near it.</source>
      <translation>Die &lt;b&gt;Fehlerellipsen&lt;/b&gt; enthalten die Fehler der Festpunkte; die Legende nennt ihre Vergrößerung. Das Rückwärtseinschneiden hat auf dem &lt;b&gt;gefährlichen Kreis&lt;/b&gt; durch die Ziele keine Lösung und in seiner Nähe eine schwache.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/bearings.py" />
      <source>Cross bearings</source>
      <translation>Kreuzpeilung</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/bearings.py" />
      <source>bearing,compass,triangulation,intersection,radio tracking,telemetry,fire tower,fix</source>
      <translation>Peilung,Kompass,Triangulation,Vorwärtsschnitt,Funkpeilung,Telemetrie,Feuerwachturm,Ortung</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/bearings.py" />
      <source>Locates targets from bearings taken at known places.</source>
      <translation>Ortet Ziele aus Peilungen von bekannten Standorten.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/bearings.py" />
      <source>Locates a fire, a transmitter or any other target from two or more bearings. The table has a row for each bearing: where the observer stood, the bearing clockwise from north, and the fix to which it belongs.</source>
      <translation>Ortet einen Brand, einen Sender oder ein anderes Ziel aus zwei oder mehr Peilungen. Die Tabelle hat eine Zeile je Peilung: den Standort des Beobachters, die Peilung von Nord im Uhrzeigersinn und die Ortung, zu der sie gehört.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/bearings.py" />
      <source>In place of the fix, columns such as &lt;i&gt;animal&lt;/i&gt;, &lt;i&gt;date&lt;/i&gt; and &lt;i&gt;time&lt;/i&gt; will do. A point layer needs no columns of coordinates, and observers need no names. For a compass, choose &lt;b&gt;magnetic north&lt;/b&gt; and enter the declination.</source>
      <translation>Statt der Ortung genügen Spalten wie &lt;i&gt;Tier&lt;/i&gt;, &lt;i&gt;Datum&lt;/i&gt; und &lt;i&gt;Uhrzeit&lt;/i&gt;. Ein Punktlayer braucht keine Koordinatenspalten, und Beobachter brauchen keine Namen. Wählen Sie für einen Kompass &lt;b&gt;Magnetisch Nord&lt;/b&gt; und geben Sie die Deklination ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/bearings.py" />
      <source>A fix is &lt;b&gt;ok&lt;/b&gt;, &lt;b&gt;weak&lt;/b&gt; (its bearings cross at a narrow angle), &lt;b&gt;suspect&lt;/b&gt; (they disagree) or &lt;b&gt;failed&lt;/b&gt; (they do not meet). It takes three bearings to notice a wrong one, and four to tell which it is.</source>
      <translation>Eine Ortung ist &lt;b&gt;ok&lt;/b&gt;, &lt;b&gt;schwach&lt;/b&gt; (ihre Peilungen schneiden sich schleifend), &lt;b&gt;verdächtig&lt;/b&gt; (sie widersprechen einander) oder &lt;b&gt;ungelöst&lt;/b&gt; (sie treffen sich nicht). Eine falsche Peilung fällt ab drei Peilungen auf und lässt sich ab vier benennen.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/bearings.py" />
      <source>Precision of a bearing</source>
      <translation>Genauigkeit einer Peilung</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/bearings.py" />
      <source>The standard deviation, such as 2° or 30', for rows that have no “sd_az”.</source>
      <translation>Die Standardabweichung, etwa 2° oder 30', für Zeilen ohne „sd_az“.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/bearings.py" />
      <source>Precision of the observers' positions</source>
      <translation>Genauigkeit der Standorte</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/bearings.py" />
      <source>The standard deviation of each coordinate, such as 5 m.</source>
      <translation>Die Standardabweichung jeder Koordinate, etwa 5 m.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/bearings.py" />
      <source>A row for each bearing, at the place where the observer stood.</source>
      <translation>Eine Zeile je Peilung, am Standort des Beobachters.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/bearings.py" />
      <source>Bearings</source>
      <translation>Peilungen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/bearings.py" />
      <source>Column of the bearings</source>
      <translation>Spalte der Peilungen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/bearings.py" />
      <source>If empty, it is found by its name, such as “bearing” or “azimuth”.</source>
      <translation>Wenn leer, wird sie am Namen erkannt, etwa „Peilung“ oder „Azimut“.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/bearings.py" />
      <source>Column of the fixes</source>
      <translation>Spalte der Ortungen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/bearings.py" />
      <source>Bearings with the same value make one fix. If empty, it is found by its name, such as “fix” or “target”. Without one, “animal”, “date” and “time” tell the fixes apart; without those, all bearings make one.</source>
      <translation>Peilungen mit gleichem Wert bilden eine Ortung. Wenn leer, wird sie am Namen erkannt, etwa „Ortung“ oder „Ziel“. Fehlt sie, trennen „Tier“, „Datum“ und „Uhrzeit“ die Ortungen; fehlen auch diese, bilden alle Peilungen eine.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/bearings.py" />
      <source>The precision “{number}” ({place}) has no unit, so it was taken as {taken}. If you mean {meant}, write that.</source>
      <translation>Die Genauigkeit „{number}“ ({place}) hat keine Einheit und wurde als {taken} gelesen. Wenn Sie {meant} meinen, schreiben Sie das.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/bearings.py" />
      <source>{number} seconds of arc</source>
      <translation>{number} Bogensekunden</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/algorithm.py" />
      <source>Adjust field book</source>
      <translation>Feldbuch ausgleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/algorithm.py" />
      <source>survey,total station,level,raw data,least squares,adjustment</source>
      <translation>Vermessung,Tachymeter,Nivellier,Rohdaten,kleinste Quadrate,Ausgleichung</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/algorithm.py" />
      <source>Computes new points straight from an instrument's file.</source>
      <translation>Berechnet Neupunkte direkt aus der Datei eines Instruments.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/algorithm.py" />
      <source>Reads {formats}. The format and the units are taken from the file.</source>
      <translation>Liest {formats}. Format und Einheiten werden der Datei entnommen.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/algorithm.py" />
      <source>The sights are adjusted as in &lt;i&gt;Adjust new points&lt;/i&gt;, with distances as measured. Without a CRS nothing is reduced to a grid. &lt;b&gt;Control points&lt;/b&gt; add to those of the file, and replace those of the same name.</source>
      <translation>Die Visuren werden wie in &lt;i&gt;Neupunkte ausgleichen&lt;/i&gt; ausgeglichen, mit den Strecken wie gemessen. Ohne KBS wird nichts ins Gitter reduziert. &lt;b&gt;Festpunkte&lt;/b&gt; ergänzen die der Datei und ersetzen gleichnamige.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/algorithm.py" />
      <source>Where nothing else fixes a station, it is &lt;b&gt;held&lt;/b&gt; where the instrument put it, with a warning. With no coordinates at all, the result is in a local frame.</source>
      <translation>Bestimmt nichts sonst einen Standpunkt, wird er mit einer Warnung dort &lt;b&gt;festgehalten&lt;/b&gt;, wo das Instrument ihn annahm. Ganz ohne Koordinaten steht das Ergebnis in einem örtlichen System.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/algorithm.py" />
      <source>The result is &lt;b&gt;compared&lt;/b&gt; with the coordinates that the instrument computed. A point that differs by more than the adjustment explains is suspect.</source>
      <translation>Das Ergebnis wird mit den Koordinaten &lt;b&gt;verglichen&lt;/b&gt;, die das Instrument berechnet hat. Ein Punkt, der stärker abweicht, als die Ausgleichung erklärt, ist verdächtig.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/algorithm.py" />
      <source>The unit of the angles in the results. The file's own is read from it.</source>
      <translation>Die Einheit der Winkel in den Ergebnissen. Die der Datei wird aus ihr gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/algorithm.py" />
      <source>The system of the file's coordinates and of the results; if empty, that of the control. Without one, nothing is reduced to a grid and lengths are in metres.</source>
      <translation>Das System der Koordinaten in der Datei und der Ergebnisse; wenn leer, das der Festpunkte. Ohne System wird nichts ins Gitter reduziert, und Längen sind in Metern.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/algorithm.py" />
      <source>Known points, named in a column “id”. They replace the file's of the same names.</source>
      <translation>Bekannte Punkte, benannt in einer Spalte „id“. Sie ersetzen die gleichnamigen der Datei.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/algorithm.py" />
      <source>To leave a sight out, write 0 into the column “use” of an earlier run's observations, choose them here and run again. The file stays as it is.</source>
      <translation>Um eine Visur wegzulassen, schreiben Sie 0 in die Spalte „use“ der Beobachtungen eines früheren Laufs, wählen diese hier und starten erneut. Die Datei bleibt unverändert.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/algorithm.py" />
      <source>Observations with sights switched off</source>
      <translation>Beobachtungen mit abgeschalteten Visuren</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/algorithm.py" />
      <source>One row for each sight.</source>
      <translation>Eine Zeile je Visur.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/algorithm.py" />
      <source>Control points</source>
      <translation>Festpunkte</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/algorithm.py" />
      <source>Observations</source>
      <translation>Beobachtungen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/algorithm.py" />
      <source>Field book</source>
      <translation>Feldbuch</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/algorithm.py" />
      <source>Lines of the file that were switched off</source>
      <translation>Abgeschaltete Zeilen der Datei</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/job.py" />
      <source>{source} holds no sights. Export the job's measurements.</source>
      <translation>{source} enthält keine Visuren. Exportieren Sie die Messungen des Auftrags.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/job.py" />
      <source>The control replaces the file's points {}.</source>
      <translation>Die Festpunkte ersetzen die Punkte {} der Datei.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/job.py" />
      <source>Choose the observations of this field book, in the same units and with only “use” changed, or none. For other changes, run Import field book and Adjust new points.</source>
      <translation>Wählen Sie die Beobachtungen dieses Feldbuchs, in denselben Einheiten und nur in „use“ geändert, oder keine. Für andere Änderungen führen Sie „Feldbuch importieren“ und „Neupunkte ausgleichen“ aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/job.py" />
      <source>{source} does not have the rows and columns of the field book.</source>
      <translation>{source} hat nicht die Zeilen und Spalten des Feldbuchs.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/book/job.py" />
      <source>the field book has another value here.</source>
      <translation>Das Feldbuch hat hier einen anderen Wert.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/comparison.py" />
      <source>Coordinates that the instrument computed</source>
      <translation>Vom Instrument berechnete Koordinaten</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/comparison.py" />
      <source>They cannot be compared with a local frame.</source>
      <translation>Sie lassen sich nicht mit einem örtlichen System vergleichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/comparison.py" />
      <source>Heights that the instrument computed</source>
      <translation>Vom Instrument berechnete Höhen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/deliverables.py" />
      <source>The list of coordinates is not in the format that its ending {ending} stands for. Choose the format under LIST_FORMAT, or a name that ends in .csv or .txt.</source>
      <translation>Das Koordinatenverzeichnis hat nicht das Format, für das seine Endung {ending} steht. Wählen Sie das Format unter LIST_FORMAT oder einen Namen, der auf .csv oder .txt endet.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/deliverables.py" />
      <source>The list of coordinates ends in .csv, but is {format} (LIST_FORMAT).</source>
      <translation>Die Koordinatenliste endet auf .csv, ist aber {format} (LIST_FORMAT).</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/deliverables.py" />
      <source>DRAWING is a DXF file. Give it a name that ends in .dxf.</source>
      <translation>DRAWING ist eine DXF-Datei. Geben Sie ihr einen Namen, der auf .dxf endet.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/deliverables.py" />
      <source>CAD and instruments take no degrees. Work in a projected CRS, or do without DRAWING and leave LIST_FORMAT at the table.</source>
      <translation>CAD und Instrumente nehmen keine geographischen Koordinaten. Arbeiten Sie in einem projizierten KBS, oder verzichten Sie auf DRAWING und lassen Sie LIST_FORMAT bei der Tabelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/deliverables.py" />
      <source>A name in GSI has at most 16 ASCII characters and no zero in front. Choose another LIST_FORMAT, or rename {names}.</source>
      <translation>Ein Name in GSI hat höchstens 16 ASCII-Zeichen und keine führende Null. Wählen Sie ein anderes LIST_FORMAT, oder benennen Sie {names} um.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/deliverables.py" />
      <source>A text in a drawing has at most some 250 characters. Shorten {names}.</source>
      <translation>Ein Text in einer Zeichnung hat höchstens etwa 250 Zeichen. Kürzen Sie {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/deliverables.py" />
      <source>left out, as they got no position: {names}.</source>
      <translation>weggelassen, da sie keine Lage erhielten: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/deliverables.py" />
      <source>marked as suspect: {names}.</source>
      <translation>als verdächtig gekennzeichnet: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/deliverables.py" />
      <source>at zero, as they have no height: {names}.</source>
      <translation>auf Höhe null, da sie keine Höhe haben: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/deliverables.py" />
      <source>GSI cannot hold the codes of these points whole: {names}.</source>
      <translation>GSI kann die Codes dieser Punkte nicht vollständig aufnehmen: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/actions.py" />
      <source>{source} is no longer there. Run the job again.</source>
      <translation>{source} ist nicht mehr vorhanden. Rechnen Sie den Auftrag neu.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/actions.py" />
      <source>Job · {name}</source>
      <translation>Auftrag · {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/actions.py" />
      <source>Zoom</source>
      <translation>Zoomen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/actions.py" />
      <source>Show rows</source>
      <translation>Zeilen zeigen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/actions.py" />
      <source>Apply remedy</source>
      <translation>Abhilfe anwenden</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/actions.py" />
      <source>Leave out</source>
      <translation>Weglassen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/actions.py" />
      <source>Undo</source>
      <translation>Rückgängig</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/actions.py" />
      <source>Row</source>
      <translation>Zeile</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/actions.py" />
      <source>As the file said</source>
      <translation>Wie in der Datei</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/actions.py" />
      <source>No edit of the job's rows is known for this. Read its message.</source>
      <translation>Dafür ist keine Änderung an den Zeilen des Auftrags bekannt. Lesen Sie die Meldung.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/actions.py" />
      <source>This finding has no place on the map.</source>
      <translation>Dieser Befund hat keinen Ort auf der Karte.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/actions.py" />
      <source>Booked as {booked:g}; the other sights say about {estimate:g}. The true height:</source>
      <translation>Notiert ist {booked:g}; die anderen Zielungen ergeben etwa {estimate:g}. Die wahre Höhe:</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/actions.py" />
      <source>This row comes from no file. Delete it, or switch it off.</source>
      <translation>Diese Zeile stammt aus keiner Datei. Löschen Sie sie, oder schalten Sie sie aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/actions.py" />
      <source>Row {row} of “{layer}” is gone. Run the job again.</source>
      <translation>Zeile {row} von „{layer}“ gibt es nicht mehr. Rechnen Sie den Auftrag neu.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/actions.py" />
      <source>These rows have been edited since. Run the job again.</source>
      <translation>Diese Zeilen wurden inzwischen geändert. Rechnen Sie den Auftrag neu.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/actions.py" />
      <source>“{layer}” could not be edited and saved. {reason}</source>
      <translation>„{layer}“ konnte nicht geändert und gespeichert werden. {reason}</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/actions.py" />
      <source>Run again…</source>
      <translation>Neu rechnen…</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/actions.py" />
      <source>Done: {edit}. The results are those from before until the job is run again.</source>
      <translation>Erledigt: {edit}. Bis der Auftrag neu gerechnet ist, sind die Ergebnisse die bisherigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/adding.py" />
      <source>{name} was read in {old}, and stays so. To read it in {new}, add it again.</source>
      <translation>{name} wurde in {old} gelesen und bleibt so. Um die Datei in {new} zu lesen, fügen Sie sie erneut hinzu.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/adding.py" />
      <source>{source} is empty.</source>
      <translation>{source} ist leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/adding.py" />
      <source>{source} cannot be read: {reason}.</source>
      <translation>{source} kann nicht gelesen werden: {reason}.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/adding.py" />
      <source>{name} is in the job already, as {file}.</source>
      <translation>{name} ist schon im Auftrag, als {file}.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/adding.py" />
      <source>{source} holds several tables. If it is a job, choose it as “Job to go on with”. Otherwise save the table that you mean as a file of its own.</source>
      <translation>{source} enthält mehrere Tabellen. Ist es ein Auftrag, wählen Sie ihn als „Auftrag fortsetzen“. Andernfalls speichern Sie die gemeinte Tabelle als eigene Datei.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/adding.py" />
      <source>{crs} has another unit of length, or other axes, than the job's tables. Keep the job's CRS, or begin a new job from its files.</source>
      <translation>{crs} hat eine andere Längeneinheit oder andere Achsen als die Tabellen des Auftrags. Behalten Sie dessen KBS, oder beginnen Sie aus seinen Dateien einen neuen Auftrag.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/adding.py" />
      <source>{source} has no rows.</source>
      <translation>{source} hat keine Zeilen.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/adding.py" />
      <source>table of sights</source>
      <translation>Tabelle von Zielungen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/adding.py" />
      <source>GNSS baselines</source>
      <translation>GNSS-Basislinien</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/adding.py" />
      <source>measured positions</source>
      <translation>gemessene Positionen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/adding.py" />
      <source>list of control</source>
      <translation>Festpunktliste</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/adding.py" />
      <source>{source} was not recognised, so nothing was added to the job. A table of sights or baselines needs the columns station and target, and a list of points id, east and north, or height. Field books are read in these formats: {formats}.</source>
      <translation>{source} wurde nicht erkannt, daher wurde dem Auftrag nichts hinzugefügt. Eine Tabelle von Zielungen oder Basislinien braucht die Spalten station und target, eine Punktliste id, east und north oder height. Feldbücher werden in diesen Formaten gelesen: {formats}.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/adding.py" />
      <source>Its columns are: {headers}.</source>
      <translation>Die Spalten sind: {headers}.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/algorithm.py" />
      <source>Adjust job</source>
      <translation>Auftrag ausgleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/algorithm.py" />
      <source>field book,GNSS,rover,traverse,report,drawing</source>
      <translation>Feldbuch,GNSS,Rover,Polygonzug,Protokoll,Zeichnung</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/algorithm.py" />
      <source>Computes new points from field books, rover exports and lists of control.</source>
      <translation>Berechnet Neupunkte aus Feldbüchern, Rover-Exporten und Festpunktlisten.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/algorithm.py" />
      <source>Takes any mixture of &lt;b&gt;files&lt;/b&gt;: field books, level files, tables of sights or baselines, rover exports and lists of control. Each is recognised by its content.</source>
      <translation>Nimmt &lt;b&gt;Dateien&lt;/b&gt; in jeder Mischung: Feldbücher, Nivellements, Tabellen von Zielungen oder Basislinien, Rover-Exporte und Festpunktlisten. Jede wird an ihrem Inhalt erkannt.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/algorithm.py" />
      <source>The &lt;b&gt;package&lt;/b&gt; keeps them with your edits, the settings and the results. Tomorrow, choose it as the job to go on with, add the new files, and run. A setting that you leave empty stays as the job has it.</source>
      <translation>Das &lt;b&gt;Paket&lt;/b&gt; bewahrt sie mit Ihren Änderungen, den Einstellungen und den Ergebnissen auf. Wählen Sie es morgen zum Fortsetzen, fügen Sie die neuen Dateien hinzu und starten Sie. Eine Einstellung, die Sie leer lassen, bleibt wie im Auftrag.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/algorithm.py" />
      <source>To &lt;b&gt;mend&lt;/b&gt; a mistake, press the button of its finding, or edit the job's tables, and run again. What the file said is kept, and the report lists each edit.</source>
      <translation>Um einen Fehler zu &lt;b&gt;beheben&lt;/b&gt;, drücken Sie die Schaltfläche seines Befunds oder ändern Sie die Tabellen des Auftrags, und rechnen Sie neu. Was in der Datei stand, bleibt erhalten, und das Protokoll nennt jede Änderung.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/algorithm.py" />
      <source>A field book's own coordinates are control only where the other files do not fix the point. A file that was exported again adds only its new lines.</source>
      <translation>Die Koordinaten eines Feldbuchs gelten nur dort als Festpunkte, wo die anderen Dateien den Punkt nicht bestimmen. Eine erneut exportierte Datei fügt nur ihre neuen Zeilen hinzu.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/algorithm.py" />
      <source>A list of control looks like this. Its columns may have other usual names.</source>
      <translation>So sieht eine Festpunktliste aus. Ihre Spalten dürfen andere übliche Namen haben.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/algorithm.py" />
      <source>Files to add</source>
      <translation>Dateien hinzufügen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/algorithm.py" />
      <source>Field books, tables and lists. One that the job holds is not added again.</source>
      <translation>Feldbücher, Tabellen und Listen. Was der Auftrag schon enthält, wird nicht noch einmal hinzugefügt.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/algorithm.py" />
      <source>GeoPackage files (*.gpkg)</source>
      <translation>GeoPackage-Dateien (*.gpkg)</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/algorithm.py" />
      <source>Job to go on with</source>
      <translation>Auftrag fortsetzen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/algorithm.py" />
      <source>The package of an earlier run. Leave it empty to begin a job.</source>
      <translation>Das Paket eines früheren Laufs. Für einen neuen Auftrag bleibt es leer.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/algorithm.py" />
      <source>Package that keeps the job</source>
      <translation>Paket, das den Auftrag aufbewahrt</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/algorithm.py" />
      <source>The job and its results in one GeoPackage. If skipped, it is the job that you go on with. For a trial that leaves that as it is, choose a temporary file.</source>
      <translation>Der Auftrag und seine Ergebnisse in einem GeoPackage. Ohne Angabe ist es der fortgesetzte Auftrag. Für einen Versuch, der diesen unverändert lässt, wählen Sie eine temporäre Datei.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/algorithm.py" />
      <source>Each cell that differs from what its file said.</source>
      <translation>Jede Zelle, die von ihrer Datei abweicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/algorithm.py" />
      <source>Edits</source>
      <translation>Änderungen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/algorithm.py" />
      <source>There is nothing to adjust. Choose files, or a job to go on with.</source>
      <translation>Es gibt nichts auszugleichen. Wählen Sie Dateien oder einen Auftrag zum Fortsetzen.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/algorithm.py" />
      <source>The job is not kept and cannot be mended. For that, give its package a name.</source>
      <translation>Der Auftrag wird nicht aufbewahrt und lässt sich nicht berichtigen. Geben Sie dazu seinem Paket einen Namen.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/assembly.py" />
      <source>Approximate positions</source>
      <translation>Näherungskoordinaten</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/assembly.py" />
      <source>this point has only one coordinate. Fill in the other, or empty both.</source>
      <translation>Dieser Punkt hat nur eine Koordinate. Tragen Sie die andere ein, oder leeren Sie beide.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/assembly.py" />
      <source>this position has no place in the job's CRS. Check its coordinates and both CRSs.</source>
      <translation>Diese Position lässt sich nicht in das KBS des Auftrags umrechnen. Prüfen Sie ihre Koordinaten und beide KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/assembly.py" />
      <source>The coordinates in {source} are lengths, but others are latitudes and longitudes. Choose their projected CRS as the job's.</source>
      <translation>Die Koordinaten in {source} sind Längenmaße, andere aber geographische Breiten und Längen. Wählen Sie ihr projiziertes KBS als das des Auftrags.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/assembly.py" />
      <source>deleted</source>
      <translation>gelöscht</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/assembly.py" />
      <source>added</source>
      <translation>hinzugefügt</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/package.py" />
      <source>{destination} holds a job with some of these files, which goes on.</source>
      <translation>{destination} enthält einen Auftrag mit einigen dieser Dateien; er wird fortgesetzt.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/package.py" />
      <source>Edits that are not saved yet were used, in: {tables}. Save those layers.</source>
      <translation>Noch nicht gespeicherte Änderungen wurden verwendet, in: {tables}. Speichern Sie diese Layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/package.py" />
      <source>These tables were missing, and are made again without your edits: {tables}.</source>
      <translation>Diese Tabellen fehlten und werden ohne Ihre Änderungen neu angelegt: {tables}.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/package.py" />
      <source>{destination} holds a job, whose files and edits would be lost. Choose it as “Job to go on with”, or give the package another name.</source>
      <translation>{destination} enthält einen Auftrag, dessen Dateien und Änderungen verloren gingen. Wählen Sie ihn als „Auftrag fortsetzen“, oder geben Sie dem Paket einen anderen Namen.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/package.py" />
      <source>{destination} has tables that a job would replace: {tables}. Choose another name.</source>
      <translation>{destination} hat Tabellen, die ein Auftrag ersetzen würde: {tables}. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/package.py" />
      <source>The job is copied. Layers and columns of your own stay in {source}.</source>
      <translation>Der Auftrag wird kopiert. Ihre eigenen Layer und Spalten bleiben in {source}.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/package.py" />
      <source>CRS of the job</source>
      <translation>KBS des Auftrags</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/package.py" />
      <source>That of the results, and of all coordinates that state none.</source>
      <translation>Das der Ergebnisse und aller Koordinaten, die keines angeben.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/package.py" />
      <source>For the first page of the report.</source>
      <translation>Für die erste Seite des Protokolls.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/package.py" />
      <source>Surveyor</source>
      <translation>Bearbeiter</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/package.py" />
      <source>Client</source>
      <translation>Auftraggeber</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/package.py" />
      <source>Instrument</source>
      <translation>Instrument</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/package.py" />
      <source>No</source>
      <translation>Nein</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/package.py" />
      <source>Yes</source>
      <translation>Ja</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/package.py" />
      <source>That of the results, and of the angles in a table that states none.</source>
      <translation>Die der Ergebnisse und der Winkel einer Tabelle, die keine angibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/package.py" />
      <source>If empty, as the job has it; at first: {default}.</source>
      <translation>Wenn leer, wie im Auftrag; anfangs: {default}.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/package.py" />
      <source>{name} was “{old}” in the job, and is now “{new}”.</source>
      <translation>{name} war im Auftrag „{old}“ und ist jetzt „{new}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/package.py" />
      <source>The job's settings have “{name}”, which is unknown or stands there twice.</source>
      <translation>In den Einstellungen des Auftrags ist „{name}“ unbekannt oder steht doppelt.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/job/package.py" />
      <source>The job's settings have “{value}” for {name} ({meaning}), which cannot be used. Correct it there, or set it in the dialog.</source>
      <translation>In den Einstellungen des Auftrags steht „{value}“ für {name} ({meaning}), was nicht verwendbar ist. Berichtigen Sie es dort, oder setzen Sie es im Dialog.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Good points</source>
      <translation>Gute Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Good fixes</source>
      <translation>Gute Ortungen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Weak points</source>
      <translation>Schwache Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Weak fixes</source>
      <translation>Schwache Ortungen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Suspect points</source>
      <translation>Verdächtige Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Suspect fixes</source>
      <translation>Verdächtige Ortungen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Failed points</source>
      <translation>Ungelöste Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Failed fixes</source>
      <translation>Ungelöste Ortungen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Unchecked points</source>
      <translation>Unkontrollierte Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Unchecked fixes</source>
      <translation>Unkontrollierte Ortungen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Precision of the results</source>
      <translation>Genauigkeit der Ergebnisse</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>As stated, it follows from the precisions given. A posteriori, it is scaled by how well each independent group of points fits (sigma0), which takes a good deal of redundancy to be reliable. Estimated, each kind of observation gets its precision from the residuals of the whole job, and the log says what to type next time.</source>
      <translation>A priori folgt sie aus den angegebenen Genauigkeiten. A posteriori wird sie damit skaliert, wie gut jede unabhängige Punktgruppe passt (sigma0); das ist erst bei reichlich Redundanz verlässlich. Geschätzt erhält jede Beobachtungsart ihre Genauigkeit aus den Verbesserungen der ganzen Messung, und das Protokoll nennt die Werte für das nächste Mal.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>As stated (a priori)</source>
      <translation>Wie angegeben (a priori)</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Scaled by sigma0 (a posteriori)</source>
      <translation>Mit Sigma0 skaliert (a posteriori)</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Estimated for each kind of observation</source>
      <translation>Für jede Beobachtungsart geschätzt</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Uncertain control</source>
      <translation>Unsichere Festpunkte</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Fixed, the control keeps its coordinates and its errors are carried into the new points. Adjusted by its weights, poor control yields to good observations, and all points that share uncertain control become one group. A free net keeps its own shape and is only placed on the control, which gets new coordinates too: this tells bad sights from bad control.</source>
      <translation>Festgehalten behalten die Festpunkte ihre Koordinaten, und ihre Fehler gehen in die Neupunkte ein. Nach Gewichten ausgeglichen geben schlechte Festpunkte guten Beobachtungen nach, und alle Punkte mit gemeinsamen unsicheren Festpunkten werden eine Gruppe. Ein freies Netz behält seine Form und wird nur auf den Festpunkten gelagert, die ebenfalls neue Koordinaten erhalten: So lassen sich schlechte Visuren von schlechten Festpunkten unterscheiden.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Fixed, with its errors propagated</source>
      <translation>Festgehalten, mit Fehlerfortpflanzung</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Adjusted by its weights</source>
      <translation>Gewichtet ausgeglichen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Free net, placed on the control</source>
      <translation>Freies Netz, auf den Festpunkten gelagert</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Outliers</source>
      <translation>Ausreißer</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Flagged, an observation that fails its test stays in and its points are suspect. Excluded, a reading is left out if it is singled out and the rest stays checked, but never for a constant, a scale or a moved control point. A reading so wrong that it wrecks the adjustment is left out in any case; if outliers are only flagged, the points of its group are suspect.</source>
      <translation>Beim Markieren bleibt eine Beobachtung, die ihren Test nicht besteht, enthalten, und ihre Punkte sind verdächtig. Beim Ausschließen entfällt eine Ablesung, wenn sie eindeutig als falsch erkannt ist und der Rest kontrolliert bleibt, aber nie wegen einer Konstante, eines Maßstabs oder eines verschobenen Festpunkts. Eine Ablesung, die so falsch ist, dass sie die Ausgleichung zerstört, entfällt in jedem Fall; werden Ausreißer nur markiert, sind die Punkte ihrer Gruppe verdächtig.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Flagged, a bearing that fails its test stays in, and its fix is suspect. Excluded, it is left out if the others single it out. One far off is left out in any case.</source>
      <translation>Beim Markieren bleibt eine Peilung, die ihren Test nicht besteht, enthalten, und ihre Ortung ist verdächtig. Beim Ausschließen entfällt sie, wenn die übrigen sie eindeutig ausweisen. Eine weit abweichende entfällt in jedem Fall.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Flag only</source>
      <translation>Nur markieren</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Exclude the worst and repeat</source>
      <translation>Den größten ausschließen und wiederholen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Every point at its height with name and code, on a layer named after the code. The ellipses and the marks of suspect points have layers of their own.</source>
      <translation>Jeder Punkt in seiner Höhe mit Name und Code, auf einem Layer, der wie der Code heißt. Die Ellipsen und die Kennzeichen verdächtiger Punkte haben eigene Layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Drawing</source>
      <translation>Zeichnung</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>DXF files (*.dxf)</source>
      <translation>DXF-Dateien (*.dxf)</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Positions and heights</source>
      <translation>Lage und Höhe</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Together, a steep sight's zenith angle also helps to fix the position. Points with GNSS heights or with slope distances alone are adjusted together in any case.</source>
      <translation>Gemeinsam ausgeglichen, trägt der Zenitwinkel einer steilen Visur auch zur Lage bei. Punkte mit GNSS-Höhen oder mit bloßen Schrägstrecken werden in jedem Fall gemeinsam ausgeglichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>One after the other</source>
      <translation>Nacheinander</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Together, in space</source>
      <translation>Gemeinsam, räumlich</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Fit to the distances</source>
      <translation>Zusatzunbekannte der Strecken</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Further unknowns of each group: true distance = observed × (1 + scale) + constant. A scale takes up a strained control or a missing reduction, a constant a wrong prism. A group that cannot fix one goes without it.</source>
      <translation>Weitere Unbekannte jeder Gruppe: wahre Strecke = gemessene × (1 + Maßstab) + Konstante. Ein Maßstab fängt Netzspannungen oder eine fehlende Reduktion auf, eine Konstante ein falsches Prisma. Was eine Gruppe nicht bestimmen kann, entfällt für sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Nothing</source>
      <translation>Keine</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>A scale</source>
      <translation>Maßstab</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>An additive constant</source>
      <translation>Additionskonstante</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>A scale and a constant</source>
      <translation>Maßstab und Additionskonstante</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>The table has a header, precisions and statuses. The others are for CAD and instruments: they hold the control too, and mark a suspect point after its code.</source>
      <translation>Die Tabelle hat Kopfzeile, Genauigkeiten und Status. Die anderen sind für CAD und Instrumente: Sie enthalten auch die Festpunkte und kennzeichnen einen verdächtigen Punkt hinter seinem Code.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Table</source>
      <translation>Tabelle</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Format of the list of coordinates</source>
      <translation>Format des Koordinatenverzeichnisses</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>New points</source>
      <translation>Neupunkte</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Fixes</source>
      <translation>Ortungen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Every new point with its status and precision. It can be a next run's control.</source>
      <translation>Jeder Neupunkt mit Status und Genauigkeit. Kann in einem weiteren Lauf als Festpunkt dienen.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Every fix with its status and precision.</source>
      <translation>Jede Ortung mit Status und Genauigkeit.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Heights</source>
      <translation>Höhen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Every computed height, also of control that had none. A point that is only levelled stands here alone, without geometry.</source>
      <translation>Jede berechnete Höhe, auch von Festpunkten, die keine hatten. Ein nur nivellierter Punkt steht allein hier, ohne Geometrie.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Error ellipses</source>
      <translation>Fehlerellipsen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>The confidence ellipse of every computed point.</source>
      <translation>Die Konfidenzellipse jedes berechneten Punkts.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Dangerous circles</source>
      <translation>Gefährliche Kreise</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>For every resected point, the circle through its strongest three targets.</source>
      <translation>Für jeden rückwärts eingeschnittenen Punkt der Kreis durch seine drei günstigsten Ziele.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Findings</source>
      <translation>Befunde</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>What is wrong with the job, with cause and remedy. The log has the gravest.</source>
      <translation>Was an der Messung nicht stimmt, mit Ursache und Abhilfe. Das Schwerste steht auch im Protokoll.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Residuals</source>
      <translation>Verbesserungen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Every observation as a line, with its residual, its test and its verdict.</source>
      <translation>Jede Beobachtung als Linie, mit Verbesserung, Test und Urteil.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Control check</source>
      <translation>Festpunktprüfung</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>For every control point and bench mark used, the test of whether it has moved.</source>
      <translation>Für jeden verwendeten Lage- und Höhenfestpunkt der Test, ob er sich bewegt hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Error budget</source>
      <translation>Fehlerhaushalt</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>How much each observation and control point adds to each new point's error.</source>
      <translation>Wie viel jede Beobachtung und jeder Festpunkt zum Fehler jedes Neupunkts beiträgt.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Report</source>
      <translation>Protokoll der Ausgleichung</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>One HTML file to print and to file with the job.</source>
      <translation>Eine HTML-Datei zum Drucken und für die Akte.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>HTML files (*.html)</source>
      <translation>HTML-Dateien (*.html)</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>All layers in one GeoPackage</source>
      <translation>Alle Layer in einem GeoPackage</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>Every layer of the run with its style, also those skipped above. An earlier run's layers in the file are replaced, and all others are kept.</source>
      <translation>Jeder Layer des Laufs mit seinem Stil, auch die oben übersprungenen. Die Layer eines früheren Laufs in der Datei werden ersetzt, alle anderen bleiben erhalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>List of coordinates</source>
      <translation>Koordinatenverzeichnis</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>The points, rounded, in the format chosen under the advanced parameters. Only the table, saved as CSV, lists a point that has no position.</source>
      <translation>Die Punkte, gerundet, in dem Format, das unter den fortgeschrittenen Parametern gewählt ist. Nur die Tabelle, als CSV gespeichert, führt auch einen Punkt ohne Lage auf.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/parameters.py" />
      <source>CSV files (*.csv);;Text files (*.txt)</source>
      <translation>CSV-Dateien (*.csv);;Textdateien (*.txt)</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>The title of the report. If empty, it is named after the observations.</source>
      <translation>Der Titel des Protokolls. Bleibt er leer, heißt es nach den Beobachtungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>Job</source>
      <translation>Auftrag</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>For groups of up to three new points, the report shows each step as a textbook does: approximate values, observation equations, normal equations, residuals and ellipse.</source>
      <translation>Für Gruppen von bis zu drei Neupunkten zeigt der Bericht jeden Schritt wie ein Lehrbuch: Näherungswerte, Verbesserungsgleichungen, Normalgleichungen, Verbesserungen und Ellipse.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>Show the working</source>
      <translation>Rechengang zeigen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>The working is shown in the report: choose that output (REPORT).</source>
      <translation>Der Rechengang steht im Protokoll: Wählen Sie diese Ausgabe (REPORT).</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>Adjustment of {source}</source>
      <translation>Ausgleichung von {source}</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>Files</source>
      <translation>Dateien</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>none</source>
      <translation>keines</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>{system}; scale factor {scale:.6f}</source>
      <translation>{system}; Maßstabsfaktor {scale:.6f}</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>Coordinate system</source>
      <translation>Koordinatensystem</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>Axes</source>
      <translation>Achsen</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>Version</source>
      <translation>Version</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>centring of the targets {sd}</source>
      <translation>Zentrierung der Ziele {sd}</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>centring of the instrument {sd}</source>
      <translation>Zentrierung des Instruments {sd}</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>control {sd}</source>
      <translation>Festpunkte {sd}</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>instrument and target height {sd}</source>
      <translation>Instrumenten- und Zielhöhe {sd}</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>known heights {sd}</source>
      <translation>bekannte Höhen {sd}</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>The kind of work (WORK) added these errors: {errors}.</source>
      <translation>Die Arbeitsweise (WORK) hat diese Fehler hinzugefügt: {errors}.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>{value} ({factor} times the stated one, from a redundancy of {redundancy:.1f})</source>
      <translation>{value} (das {factor}-Fache der Angabe, aus einer Redundanz von {redundancy:.1f})</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/reporting.py" />
      <source>{value} (as stated: a redundancy of {redundancy:.1f} is too little to estimate)</source>
      <translation>{value} (wie angegeben: eine Redundanz von {redundancy:.1f} reicht nicht zum Schätzen)</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/results.py" />
      <source>The control's correlations count only if it is weighted (CONTROL_MODEL).</source>
      <translation>Die Korrelationen der Festpunkte zählen nur, wenn diese gewichtet werden (CONTROL_MODEL).</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/results.py" />
      <source>For a layer of the heights, choose the output “Heights”.</source>
      <translation>Für einen Layer der Höhen wählen Sie die Ausgabe „Höhen“.</translation>
    </message>
    <message>
      <location filename="../algorithms/adjust/results.py" />
      <source>{name} (LOCAL FRAME)</source>
      <translation>{name} (ÖRTLICHES SYSTEM)</translation>
    </message>
    <message>
      <location filename="../algorithms/base.py" />
      <source>It has no result.</source>
      <translation>Sie hat kein Ergebnis.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>Compare resection combinations</source>
      <translation>Rückwärtsschnitt-Kombinationen vergleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>survey,resection,combination,triple,Smetana,scatter,centroid,control point,displaced,blunder,dangerous circle</source>
      <translation>Vermessung,Rückwärtseinschneiden,Rückwärtsschnitt,Kombination,Tripel,Smetana,Streuung,Schwerpunkt,Festpunkt,verschoben,grober Fehler,gefährlicher Kreis</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>Resects a station from every three targets, to find the one that does not fit.</source>
      <translation>Schneidet einen Standpunkt aus je drei Zielen rückwärts ein, um das unpassende Ziel zu finden.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>Resects each new station from every three of its control points, after Smetana (1960). Two such &lt;b&gt;triples&lt;/b&gt; may differ by what errors of three standard deviations in their angles can cause. More means a wrong reading, or a control point that is not where it is listed.</source>
      <translation>Schneidet jeden neuen Standpunkt aus je drei seiner Festpunkte rückwärts ein, nach Smetana (1960). Zwei solche &lt;b&gt;Tripel&lt;/b&gt; dürfen um so viel abweichen, wie Winkelfehler von drei Standardabweichungen bewirken können. Mehr deutet auf eine falsche Ablesung oder einen Festpunkt, der nicht an seiner Solllage liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>A station is &lt;b&gt;consistent&lt;/b&gt;, &lt;b&gt;suspect&lt;/b&gt; (all triples agree without one target, which is named), &lt;b&gt;ambiguous&lt;/b&gt; (they disagree, but no target can be singled out) or &lt;b&gt;unchecked&lt;/b&gt;. Four targets can show a fault; it takes five to name it.</source>
      <translation>Ein Standpunkt ist &lt;b&gt;widerspruchsfrei&lt;/b&gt; (consistent), &lt;b&gt;verdächtig&lt;/b&gt; (suspect: ohne ein bestimmtes Ziel, das genannt wird, stimmen alle Tripel überein), &lt;b&gt;mehrdeutig&lt;/b&gt; (ambiguous: sie widersprechen sich, aber kein Ziel lässt sich benennen) oder &lt;b&gt;unkontrolliert&lt;/b&gt; (unchecked). Vier Ziele können einen Fehler anzeigen; um ihn zu benennen, braucht es fünf.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>Several sets and angles at a station are merged first; azimuths and distances are not used. Triples on their dangerous circle get no weight. Past {targets} targets a station, the {triples} strongest triples are kept.</source>
      <translation>Mehrere Sätze und Winkel eines Standpunkts werden zuerst vereinigt; Richtungswinkel und Strecken werden nicht verwendet. Tripel auf ihrem gefährlichen Kreis erhalten kein Gewicht. Bei mehr als {targets} Zielen je Standpunkt bleiben die {triples} günstigsten Tripel.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>For final coordinates and their precision, use &lt;i&gt;Adjust new points&lt;/i&gt;.</source>
      <translation>Endgültige Koordinaten und ihre Genauigkeit liefert &lt;i&gt;Neupunkte ausgleichen&lt;/i&gt;.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>Triples</source>
      <translation>Tripel</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>The station as each three targets give it, with the limits of its scatter.</source>
      <translation>Der Standpunkt aus je drei Zielen, mit den Grenzen seiner Streuung.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>Centroids</source>
      <translation>Schwerpunkte</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>Each station's weighted centroid, its verdict, and the suspect target.</source>
      <translation>Der gewichtete Schwerpunkt jedes Standpunkts, sein Urteil und das verdächtige Ziel.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>Pairs of triples</source>
      <translation>Tripelpaare</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>How far every two triples of a station differ, and how far they may.</source>
      <translation>Wie weit je zwei Tripel eines Standpunkts voneinander abweichen und wie weit sie es dürfen.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>Circles of the triples</source>
      <translation>Kreise der Tripel</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>The circle through each three targets, on which they cannot fix a station.</source>
      <translation>Der Kreis durch je drei Ziele, auf dem sie keinen Standpunkt bestimmen können.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>suspect</source>
      <translation>verdächtig</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>near its dangerous circle</source>
      <translation>nahe am gefährlichen Kreis</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>ok</source>
      <translation>ok</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>suspect target</source>
      <translation>verdächtiges Ziel</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>ambiguous</source>
      <translation>mehrdeutig</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>consistent</source>
      <translation>widerspruchsfrei</translation>
    </message>
    <message>
      <location filename="../algorithms/compare_resections.py" />
      <source>unchecked</source>
      <translation>unkontrolliert</translation>
    </message>
    <message>
      <location filename="../algorithms/dangerous_circles.py" />
      <source>survey,planning,resection,dangerous circle,danger circle,control</source>
      <translation>Vermessung,Planung,Rückwärtseinschneiden,Rückwärtsschnitt,gefährlicher Kreis,Festpunkte</translation>
    </message>
    <message>
      <location filename="../algorithms/dangerous_circles.py" />
      <source>Draws the circles on which a resection from three points has no solution.</source>
      <translation>Zeichnet die Kreise, auf denen das Rückwärtseinschneiden aus drei Punkten keine Lösung hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/dangerous_circles.py" />
      <source>Draws the circle through every three &lt;b&gt;control points&lt;/b&gt;. A resection from those three has no solution on it, and a weak one near it. Points in a line give that line.</source>
      <translation>Zeichnet den Kreis durch je drei &lt;b&gt;Festpunkte&lt;/b&gt;. Das Rückwärtseinschneiden aus diesen drei hat auf ihm keine Lösung und in seiner Nähe eine schwache. Punkte auf einer Geraden ergeben diese Gerade.</translation>
    </message>
    <message>
      <location filename="../algorithms/dangerous_circles.py" />
      <source>With a &lt;b&gt;longest sight&lt;/b&gt;, only the triples that one station could sight are drawn. The limit is {limit} circles.</source>
      <translation>Mit einer &lt;b&gt;größten Zielweite&lt;/b&gt; werden nur Tripel gezeichnet, die sich von einem Standpunkt aus anzielen ließen. Die Grenze liegt bei {limit} Kreisen.</translation>
    </message>
    <message>
      <location filename="../algorithms/dangerous_circles.py" />
      <source>A line for each triple.</source>
      <translation>Eine Linie je Tripel.</translation>
    </message>
    <message>
      <location filename="../algorithms/dangerous_circles.py" />
      <source>Coincident points were skipped, as they lie on another: {pairs}.</source>
      <translation>Punkte, die mit einem anderen zusammenfallen, wurden übersprungen: {pairs}.</translation>
    </message>
    <message>
      <location filename="../algorithms/dangerous_circles.py" />
      <source>No station could sight three control points, so there is no circle.</source>
      <translation>Kein Standpunkt könnte drei Festpunkte anzielen, daher gibt es keinen Kreis.</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>Design a network</source>
      <translation>Netz entwerfen</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>survey,planning,pre-analysis,design,network,reliability,terrain</source>
      <translation>Vermessung,Planung,Voranalyse,Netzentwurf,Netz,Zuverlässigkeit,Gelände</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>Forecasts the precision and reliability of a whole net from its sights.</source>
      <translation>Sagt Genauigkeit und Zuverlässigkeit eines ganzen Netzes aus seinen Visuren voraus.</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>Gives the precision that “Adjust new points” will report for a net of &lt;b&gt;sites&lt;/b&gt;, before anything is observed. The &lt;b&gt;sights&lt;/b&gt; are a table, or lines drawn from station to target. Without them, every site sights all points in reach and in view.</source>
      <translation>Liefert vor jeder Messung die Genauigkeit, die „Neupunkte ausgleichen“ für ein Netz von &lt;b&gt;Standorten&lt;/b&gt; ausweisen wird. Die &lt;b&gt;Visuren&lt;/b&gt; sind eine Tabelle oder Linien vom Standpunkt zum Ziel. Ohne sie zielt jeder Standort alle Punkte an, die in Reichweite und sichtbar sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>A site that the sights do not fix is &lt;b&gt;failed&lt;/b&gt;, and one with two solutions is &lt;b&gt;weak&lt;/b&gt;; its message says what it lacks. In the layer of &lt;b&gt;reliability&lt;/b&gt;, red lines are observations that nothing would check.</source>
      <translation>Ein Standort, den die Visuren nicht bestimmen, ist &lt;b&gt;ungelöst&lt;/b&gt;, einer mit zwei Lösungen &lt;b&gt;schwach&lt;/b&gt;; seine Meldung sagt, was ihm fehlt. Im Layer der &lt;b&gt;Zuverlässigkeit&lt;/b&gt; sind rote Linien Beobachtungen, die nichts kontrollieren würde.</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>Observations that nothing would check: {count} of {total}.</source>
      <translation>Beobachtungen, die nichts kontrollieren würde: {count} von {total}.</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>Planned sights</source>
      <translation>Geplante Visuren</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>A table with the columns station and target, or lines drawn from station to target. Each holds one way. If empty, every site sights all in reach and in view.</source>
      <translation>Eine Tabelle mit den Spalten station und target oder Linien, die vom Standpunkt zum Ziel gezeichnet sind. Jede gilt in einer Richtung. Wenn leer, zielt jeder Standort alles an, was in Reichweite und sichtbar ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>What is observed</source>
      <translation>Was beobachtet wird</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>Along every sight. The directions of a station form one set.</source>
      <translation>Entlang jeder Visur. Die Richtungen eines Standpunkts bilden einen Satz.</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>Directions and distances</source>
      <translation>Richtungen und Strecken</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>Directions only</source>
      <translation>Nur Richtungen</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>Distances only</source>
      <translation>Nur Strecken</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>Planned points</source>
      <translation>Geplante Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>Every site with its status and the expected precision.</source>
      <translation>Jeder Standort mit seinem Status und der erwarteten Genauigkeit.</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>Expected error ellipses</source>
      <translation>Erwartete Fehlerellipsen</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>Reliability</source>
      <translation>Zuverlässigkeit</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>Every planned observation as a line, with how well the others would check it.</source>
      <translation>Jede geplante Beobachtung als Linie, mit der Angabe, wie gut die anderen sie kontrollieren würden.</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>Of no use</source>
      <translation>Ohne Nutzen</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>Checked</source>
      <translation>Kontrolliert</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>Poorly checked</source>
      <translation>Schwach kontrolliert</translation>
    </message>
    <message>
      <location filename="../algorithms/design/algorithm.py" />
      <source>Checked by nothing</source>
      <translation>Unkontrolliert</translation>
    </message>
    <message>
      <location filename="../algorithms/design/reading.py" />
      <source>Each site needs a name that no other site or control point has. Rename {names}.</source>
      <translation>Jeder Standort braucht einen Namen, den kein anderer Standort und kein Festpunkt trägt. Benennen Sie {names} um.</translation>
    </message>
    <message>
      <location filename="../algorithms/design/reading.py" />
      <source>Sights left out, as they are too long or have no length: {count} ({sights}).</source>
      <translation>Weggelassene Visuren, die zu lang sind oder keine Länge haben: {count} ({sights}).</translation>
    </message>
    <message>
      <location filename="../algorithms/design/reading.py" />
      <source>Sights left out, as the terrain hides them: {count} ({sights}).</source>
      <translation>Weggelassene Visuren, die das Gelände verdeckt: {count} ({sights}).</translation>
    </message>
    <message>
      <location filename="../algorithms/design/reading.py" />
      <source>{source}: each segment is a sight from its first vertex to its second.</source>
      <translation>{source}: Jedes Segment ist eine Visur von seinem ersten Stützpunkt zum zweiten.</translation>
    </message>
    <message>
      <location filename="../algorithms/design/reading.py" />
      <source>{source} has no sight. Add some, or leave SIGHTS empty to use all in reach.</source>
      <translation>{source} enthält keine Visur. Ergänzen Sie Visuren oder lassen Sie SIGHTS leer, um alle in Reichweite zu verwenden.</translation>
    </message>
    <message>
      <location filename="../algorithms/design/reading.py" />
      <source>{source}, feature {feature}: the vertex at {east:.10g}, {north:.10g} is not clearly at one site or control point. Snap it to its point, or check the layer's CRS.</source>
      <translation>{source}, Objekt {feature}: Der Stützpunkt bei {east:.10g}, {north:.10g} liegt nicht eindeutig an einem Standort oder Festpunkt. Rasten Sie ihn auf seinem Punkt ein oder prüfen Sie das KBS des Layers.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Export to GNU Gama</source>
      <translation>Nach GNU Gama exportieren</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>survey,export,gama,gama-local,xml,gkf,least squares,network,check</source>
      <translation>Vermessung,Export,gama,gama-local,xml,gkf,kleinste Quadrate,Netz,Kontrolle</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Writes control and observations as input for gama-local.</source>
      <translation>Schreibt Festpunkte und Beobachtungen als Eingabe für gama-local.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Writes the inputs of &lt;i&gt;Adjust new points&lt;/i&gt; as a file for gama-local, the adjustment program of GNU Gama, so that an independent program can check the results. Gama is not needed to write the file.</source>
      <translation>Schreibt die Eingaben von &lt;i&gt;Neupunkte ausgleichen&lt;/i&gt; als Datei für gama-local, das Ausgleichungsprogramm von GNU Gama, damit ein unabhängiges Programm die Ergebnisse prüfen kann. Zum Schreiben der Datei ist Gama nicht nötig.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Angles are written in gon, and their precisions in cc.</source>
      <translation>Winkel werden in Gon geschrieben, ihre Genauigkeiten in cc.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Then run: &lt;code&gt;gama-local job.xml --text result.txt&lt;/code&gt;</source>
      <translation>Führen Sie dann aus: &lt;code&gt;gama-local job.xml --text result.txt&lt;/code&gt;</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Gama finds its own start values. If it leaves points out, give the result of &lt;i&gt;Adjust new points&lt;/i&gt; as the &lt;b&gt;approximate positions&lt;/b&gt;.</source>
      <translation>Gama sucht eigene Näherungswerte. Lässt es Punkte aus, geben Sie das Ergebnis von &lt;i&gt;Neupunkte ausgleichen&lt;/i&gt; als &lt;b&gt;Näherungskoordinaten&lt;/b&gt; an.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Gama input file</source>
      <translation>Gama-Eingabedatei</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>An XML file for gama-local.</source>
      <translation>Eine XML-Datei für gama-local.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Gama input (*.xml *.gkf)</source>
      <translation>Gama-Eingabe (*.xml *.gkf)</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Gama needs a datum. Give control points or measured positions.</source>
      <translation>Gama braucht ein Datum. Geben Sie Festpunkte oder gemessene Positionen an.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Lengths are written in {unit}. Gama's results will call that unit a metre.</source>
      <translation>Längen werden in {unit} geschrieben. In Gamas Ergebnissen heißt diese Einheit Meter.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Gama needs a plane like the ground, so coordinates are written in a local stereographic one about {centre}.</source>
      <translation>Gama braucht eine geländetreue Ebene; die Koordinaten werden daher in einer lokalen stereografischen Abbildung um {centre} geschrieben.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Positions and heights are written as one net, reduced to Gama's flat world.</source>
      <translation>Lage und Höhen werden als ein Netz geschrieben, reduziert auf Gamas ebene Welt.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>A net of heights needs a known height, and zenith angles or levelled differences.</source>
      <translation>Ein Höhennetz braucht eine bekannte Höhe sowie Zenitwinkel oder nivellierte Höhenunterschiede.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>This job seeks heights alone. Set “Net to write” (NET) to heights.</source>
      <translation>Dieser Auftrag sucht nur Höhen. Stellen Sie „Zu schreibendes Netz“ (NET) auf Höhen.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Net to write</source>
      <translation>Zu schreibendes Netz</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>For heights, zenith angles are written as height differences from mark to mark.</source>
      <translation>Für Höhen werden Zenitwinkel als Höhenunterschiede von Vermarkung zu Vermarkung geschrieben.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Positions</source>
      <translation>Lage</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>In space, one net holds both. A job with GNSS or slope distances alone is always so.</source>
      <translation>Räumlich enthält ein Netz beides. Mit GNSS oder mit Schrägstrecken ohne Zenitwinkel ist das immer so.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>A posteriori, Gama scales all precisions by one sigma0 for the whole file.</source>
      <translation>A posteriori skaliert Gama alle Genauigkeiten mit einem Sigma0 für die ganze Datei.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Fixed, Gama takes the control as exact. Adjusted by its weights, its coordinates are observations with their covariance, and Gama moves it. In a free net it is constrained: it only places the net.</source>
      <translation>Festgehalten nimmt Gama die Festpunkte als fehlerfrei an. Gewichtet ausgeglichen sind ihre Koordinaten Beobachtungen mit Kovarianz, und Gama verschiebt sie. In einem freien Netz sind sie Datumspunkte: Sie lagern das Netz nur.</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Fixed</source>
      <translation>Festgehalten</translation>
    </message>
    <message>
      <location filename="../algorithms/export_gama.py" />
      <source>Free net</source>
      <translation>Freies Netz</translation>
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Import field book</source>
      <translation>Feldbuch importieren</translation>
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>survey,total station,raw data,import,Leica,GSI,Sokkia,SDR,Nikon,Trimble,Zeiss,M5,Gama</source>
      <translation>Vermessung,Tachymeter,Totalstation,Rohdaten,Import,Leica,GSI,Sokkia,SDR,Nikon,Trimble,Zeiss,M5,Gama</translation>
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Reads a total station's file as observations and control points.</source>
      <translation>Liest die Datei eines Tachymeters als Beobachtungen und Festpunkte.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>The &lt;b&gt;observations&lt;/b&gt; have a row for each sight, with its line in the file and a new set for each set-up. Both faces stay as they were read.</source>
      <translation>Die &lt;b&gt;Beobachtungen&lt;/b&gt; haben eine Zeile je Visur, mit ihrer Zeile in der Datei und einem neuen Satz je Aufstellung. Beide Fernrohrlagen bleiben wie abgelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Instrument and target heights and levelled differences come with them. Known heights go to the control, where a bench mark needs no position. Codes are kept, and what GNSS measured becomes &lt;b&gt;vectors&lt;/b&gt; and &lt;b&gt;measured positions&lt;/b&gt;.</source>
      <translation>Instrumenten- und Zielhöhen sowie nivellierte Höhenunterschiede werden mitgelesen. Bekannte Höhen kommen zu den Festpunkten; ein Höhenfestpunkt braucht keine Lage. Codes bleiben erhalten, und aus GNSS-Messungen werden &lt;b&gt;Basislinien&lt;/b&gt; und &lt;b&gt;gemessene Positionen&lt;/b&gt;.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Coordinates that were given to the instrument become &lt;b&gt;control points&lt;/b&gt;; those that it computed become &lt;b&gt;approximate positions&lt;/b&gt;. Pass the layers to &lt;i&gt;Adjust new points&lt;/i&gt; with the same angle unit. The log counts what is skipped.</source>
      <translation>Ins Instrument eingegebene Koordinaten werden zu &lt;b&gt;Festpunkten&lt;/b&gt;, von ihm berechnete zu &lt;b&gt;Näherungskoordinaten&lt;/b&gt;. Übergeben Sie die Layer mit derselben Winkeleinheit an &lt;i&gt;Neupunkte ausgleichen&lt;/i&gt;. Das Protokoll zählt auf, was übersprungen wird.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>The system of the file's coordinates, or else that of the control. Lengths are written in its unit; without one, in metres.</source>
      <translation>Das System der Koordinaten in der Datei, sonst das der Festpunkte. Längen werden in seiner Einheit geschrieben, ohne KBS in Metern.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>The file's angles are converted to this unit. Adjust with the same one.</source>
      <translation>Die Winkel der Datei werden in diese Einheit umgerechnet. Gleichen Sie mit derselben aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>The points whose coordinates were given to the instrument.</source>
      <translation>Die Punkte, deren Koordinaten ins Instrument eingegeben wurden.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>The points whose coordinates the instrument computed.</source>
      <translation>Die Punkte, deren Koordinaten das Instrument berechnet hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>The points that GNSS measured, unless their vector stands for them.</source>
      <translation>Die mit GNSS gemessenen Punkte, soweit nicht ihre Basislinie für sie steht.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Angle unit of the result</source>
      <translation>Winkeleinheit des Ergebnisses</translation>
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>GNSS vectors</source>
      <translation>GNSS-Basislinien</translation>
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>From mark to mark.</source>
      <translation>Von Vermarkung zu Vermarkung.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Measured positions</source>
      <translation>Gemessene Positionen</translation>
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>To keep the file's control points, set that output.</source>
      <translation>Um die Festpunkte der Datei zu behalten, legen Sie diese Ausgabe fest.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>The file also holds GNSS measurements. To keep them, set “{output}”.</source>
      <translation>Die Datei enthält auch GNSS-Messungen. Um sie zu behalten, geben Sie „{output}“ an.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>The tables cannot hold the file’s correlations between rows or points. To use them, adjust the file itself.</source>
      <translation>Die Tabellen können die Korrelationen der Datei zwischen Zeilen oder Punkten nicht aufnehmen. Um sie zu nutzen, gleichen Sie die Datei selbst aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/import_field_book.py" />
      <source>Angles are written in {angles} and lengths in {lengths}.</source>
      <translation>Winkel werden in {angles} und Längen in {lengths} geschrieben.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/control.py" />
      <source>{source} has no point with a name and a position. Choose a point layer or a table with columns east and north, or clear its filter or selection.</source>
      <translation>{source} hat keinen Punkt mit Namen und Lage. Wählen Sie einen Punktlayer oder eine Tabelle mit den Spalten east und north, oder heben Sie Filter oder Auswahl auf.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/control.py" />
      <source>{source} has geocentric coordinates. Save it in a geographic or projected CRS.</source>
      <translation>{source} hat geozentrische Koordinaten. Speichern Sie den Layer in einem geographischen oder projizierten KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/control.py" />
      <source>{source} is in {crs}, but row {row} is no longitude and latitude: {east:.10g}, {north:.10g}. Give the layer its true CRS, or none for site coordinates.</source>
      <translation>{source} liegt in {crs}, aber Zeile {row} ist keine Länge und Breite: {east:.10g}, {north:.10g}. Weisen Sie dem Layer sein richtiges KBS zu, bei örtlichen Koordinaten keines.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/control.py" />
      <source>{source}: rows without a name or a geometry were skipped: {rows}.</source>
      <translation>{source}: Zeilen ohne Namen oder Geometrie wurden übersprungen: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/conventions.py" />
      <source>its precision must be above zero</source>
      <translation>Die Genauigkeit muss größer als null sein</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/crs.py" />
      <source>PROJ cannot project {crs}, as it lacks that projection. So nothing in this CRS can be transformed, or reduced from the ground or from true or magnetic north. Give all inputs in this CRS, with observations on the grid and from grid north, or give them all in another.</source>
      <translation>PROJ kann {crs} nicht abbilden, weil ihm diese Abbildung fehlt. Daher lässt sich in diesem KBS nichts transformieren und nichts vom Gelände oder von geografisch oder magnetisch Nord reduzieren. Geben Sie alle Eingaben in diesem KBS an, mit Beobachtungen im Gitter und ab Gitternord, oder alle in einem anderen.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/crs.py" />
      <source>east</source>
      <translation>Osten</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/crs.py" />
      <source>north</source>
      <translation>Norden</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/crs.py" />
      <source>west</source>
      <translation>Westen</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/crs.py" />
      <source>south</source>
      <translation>Süden</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/crs.py" />
      <source>In this CRS, “east” holds the layer's x, which grows to the {x}, and “north” its y, which grows to the {y}. So do their precisions and shifts. Azimuths count clockwise from grid north.</source>
      <translation>In diesem KBS enthält „east“ das x des Layers, das nach {x} wächst, und „north“ sein y, das nach {y} wächst. Das gilt auch für ihre Genauigkeiten und Verschiebungen. Richtungswinkel zählen im Uhrzeigersinn ab Gitternord.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/field_book.py" />
      <source>All files (*)</source>
      <translation>Alle Dateien (*)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/field_book.py" />
      <source>A file in one of these formats, whatever its name ends in: {formats}.</source>
      <translation>Eine Datei mit beliebiger Endung in einem dieser Formate: {formats}.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/field_book.py" />
      <source>Only for a file that does not state it. The import asks for it if it is needed.</source>
      <translation>Nur für eine Datei ohne diese Angabe. Der Import fragt danach, wenn sie nötig ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/field_book.py" />
      <source>As the file states</source>
      <translation>Wie in der Datei angegeben</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/field_book.py" />
      <source>Metres</source>
      <translation>Meter</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/field_book.py" />
      <source>International feet</source>
      <translation>Internationale Fuß</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/field_book.py" />
      <source>US survey feet</source>
      <translation>US-Vermessungsfuß</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/field_book.py" />
      <source>North, east</source>
      <translation>Nord, Ost</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/field_book.py" />
      <source>East, north</source>
      <translation>Ost, Nord</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/field_book.py" />
      <source>Angle unit in the file</source>
      <translation>Winkeleinheit in der Datei</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/field_book.py" />
      <source>Length unit in the file</source>
      <translation>Längeneinheit in der Datei</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/field_book.py" />
      <source>Order of coordinates in the file</source>
      <translation>Reihenfolge der Koordinaten in der Datei</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/field_book.py" />
      <source>The coordinates in {source} are lengths, not latitude and longitude. Choose their projected CRS, or none.</source>
      <translation>Die Koordinaten in {source} sind ebene Koordinaten, nicht Breite und Länge. Wählen Sie ihr projiziertes KBS oder keines.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/field_book.py" />
      <source>The file's east and north fit this CRS as a westing and a southing, and are taken so. Its azimuths are turned by half a turn, to count from north.</source>
      <translation>Rechts- und Hochwerte der Datei passen als West- und Südwerte zu diesem KBS und werden so übernommen. Ihre Richtungswinkel werden um einen Halbkreis gedreht, damit sie ab Norden zählen.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/field_book.py" />
      <source>The file's coordinates and azimuths are taken to count from east and north. If the instrument counted from west and south, they are half a turn off.</source>
      <translation>Koordinaten und Richtungswinkel der Datei werden auf Osten und Norden bezogen. Hat das Instrument nach Westen und Süden gezählt, sind sie um einen Halbkreis verdreht.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/geoid.py" />
      <source>Without a geoid model (GEOID), the geoid lies {height:g} m above the ellipsoid.</source>
      <translation>Ohne Geoidmodell (GEOID) liegt das Geoid {height:g} m über dem Ellipsoid.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/geoid.py" />
      <source>That is the parameter HEIGHT.</source>
      <translation>Das ist der Parameter HEIGHT.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/geoid.py" />
      <source>Its slope, often centimetres in a kilometre, stays in the heights.</source>
      <translation>Die Neigung des Geoids, oft Zentimeter je Kilometer, bleibt in den Höhen.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/geoid.py" />
      <source>A geoid model (GEOID) needs the job's CRS. Set CRS, or clear GEOID.</source>
      <translation>Ein Geoidmodell (GEOID) braucht das KBS des Auftrags. Setzen Sie CRS, oder leeren Sie GEOID.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/geoid.py" />
      <source>The geoid is {source}.</source>
      <translation>Das Geoid ist {source}.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/geoid.py" />
      <source>{point} lies outside the geoid model {source} (GEOID), or in a gap of it. Choose a model that covers the job and has the right CRS, or clear GEOID and enter the geoid's height as HEIGHT.</source>
      <translation>{point} liegt außerhalb des Geoidmodells {source} (GEOID) oder in einer Lücke darin. Wählen Sie ein Modell, das den Auftrag abdeckt und das richtige KBS hat, oder leeren Sie GEOID und geben Sie die Geoidhöhe als HEIGHT an.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/geoid.py" />
      <source>{source} (GEOID) puts the geoid {height:.0f} m from the ellipsoid, further than it lies anywhere. Choose a geoid model in metres, not a terrain model.</source>
      <translation>Nach {source} (GEOID) liegt das Geoid {height:.0f} m vom Ellipsoid entfernt, weiter als irgendwo auf der Erde. Wählen Sie ein Geoidmodell in Metern, kein Geländemodell.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/geoid.py" />
      <source>{source}, row {row}: the point</source>
      <translation>{source}, Zeile {row}: Der Punkt</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/parameters.py" />
      <source>A row for each baseline, from mark to mark: station, target, and either dx, dy, dz (geocentric, in metres, on the datum of the job's CRS) or de, dn, dh (differences of the job's own coordinates). Optional: sd_x, sd_y, sd_z, cov_xy, cov_xz, cov_yz, or the same with e, n, h.</source>
      <translation>Eine Zeile je Basislinie, von Marke zu Marke: station, target und entweder dx, dy, dz (geozentrisch, in Metern, im Datum des KBS des Auftrags) oder de, dn, dh (Differenzen der Koordinaten des Auftrags). Wahlweise: sd_x, sd_y, sd_z, cov_xy, cov_xz, cov_yz oder dasselbe mit e, n, h.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/parameters.py" />
      <source>What a rover measured, in any CRS: id, coordinates, and optionally height or ell_h, sd_e, sd_n and sd_h. A name may repeat. They are tested like any observation, and can place a job that has no control.</source>
      <translation>Was ein Rover gemessen hat, in beliebigem KBS: id, Koordinaten und wahlweise height oder ell_h, sd_e, sd_n und sd_h. Ein Name darf sich wiederholen. Die Positionen werden wie jede Beobachtung getestet und können einen Auftrag ohne Festpunkte lagern.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/parameters.py" />
      <source>Measured positions (RTK)</source>
      <translation>Gemessene Positionen (RTK)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/parameters.py" />
      <source>Of east and of north, for rows that state none. A height's is twice as large.</source>
      <translation>Je für Rechts- und Hochwert, für Zeilen ohne eigene Angabe. Für die Höhe gilt der doppelte Wert.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/parameters.py" />
      <source>A row's own precision never counts as less than half of this.</source>
      <translation>Die eigene Angabe einer Zeile zählt mindestens mit der Hälfte dieses Werts.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/parameters.py" />
      <source>Geoid model</source>
      <translation>Geoidmodell</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/parameters.py" />
      <source>A raster of the geoid's height over the ellipsoid, in metres. It ties geocentric baselines and ellipsoidal heights to the job's heights. Without one, HEIGHT is taken as the geoid's height, unless it is that of the ground.</source>
      <translation>Ein Raster der Geoidhöhe über dem Ellipsoid, in Metern. Es verbindet geozentrische Basislinien und ellipsoidische Höhen mit den Höhen des Auftrags. Ohne Modell gilt HEIGHT als Geoidhöhe, sofern es nicht die Geländehöhe ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/parameters.py" />
      <source>Precision of a baseline</source>
      <translation>Genauigkeit einer Basislinie</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/parameters.py" />
      <source>Precision of a measured position</source>
      <translation>Genauigkeit einer gemessenen Position</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/reading.py" />
      <source>{source}, row {row}: the height of {point} differs by {length} from what the known heights give (so far off: {count} of the {compared} that can be compared). Ellipsoidal heights look like this beside levelled ones. Their column must be named “ell_h”, and the geoid be given as GEOID, or its height as HEIGHT with “Observed on” at each sight's own.</source>
      <translation>{source}, Zeile {row}: Die Höhe von {point} weicht um {length} von der aus den bekannten Höhen ab (so weit daneben: {count} der {compared} vergleichbaren). So sehen ellipsoidische Höhen neben nivellierten aus. Ihre Spalte muss „ell_h“ heißen, und das Geoid als GEOID angegeben sein, oder seine Höhe als HEIGHT und bei „Bezug der Beobachtungen“ die eigene Höhe jeder Visur.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/reading.py" />
      <source>a geocentric baseline needs to know where on the earth the job lies. Give at least one control point or measured position, and its CRS. For site coordinates, give the baselines as de, dn and dh.</source>
      <translation>Eine geozentrische Basislinie setzt voraus, dass bekannt ist, wo auf der Erde der Auftrag liegt. Geben Sie mindestens einen Festpunkt oder eine gemessene Position an, samt KBS. Geben Sie bei örtlichen Koordinaten die Basislinien als de, dn und dh an.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/reading.py" />
      <source>{source}: the job's coordinates are no lengths, so de and dn were taken as lengths along east and north at the station. Give long baselines as dx, dy and dz.</source>
      <translation>{source}: Die Koordinaten des Auftrags sind keine Längen; de und dn gelten daher als Längen nach Osten und Norden im Standpunkt. Geben Sie lange Basislinien als dx, dy und dz an.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/reading.py" />
      <source>{source}: the heights were taken as above the geoid, so GEOID was not subtracted. If they are ellipsoidal, put them in a column “ell_h”; if not, in “elevation”.</source>
      <translation>{source}: Die Höhen gelten als Höhen über dem Geoid, GEOID wurde also nicht abgezogen. Sind sie ellipsoidisch, schreiben Sie sie in eine Spalte „ell_h“, sonst in „elevation“.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/reading.py" />
      <source>{source} is in another unit than the job. Its heights and precisions were taken in {unit}, unless their headers or its CRS name theirs, as in “height [m]”.</source>
      <translation>{source} hat eine andere Einheit als der Auftrag. Höhen und Genauigkeiten wurden in {unit} gelesen, sofern weder die Überschrift, wie in „height [m]“, noch das KBS eine Einheit nennt.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/reading.py" />
      <source>this position lies far outside the area of the job's CRS. Check the CRS, and which column is the longitude. Positions like this: {count}.</source>
      <translation>Diese Position liegt weit außerhalb des Gebiets, für das das KBS des Auftrags gilt. Prüfen Sie das KBS, und welche Spalte der Längengrad ist. Solche Positionen: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/reduction.py" />
      <source>The baselines are steep as they were read, but would be nearly level along the other axes. Check their columns: dx, dy and dz are geocentric, while de, dn and dh are differences of the job's own coordinates.</source>
      <translation>Die Basislinien sind so, wie sie gelesen wurden, steil, lägen aber in den anderen Achsen fast waagerecht. Prüfen Sie ihre Spalten: dx, dy und dz sind geozentrisch, de, dn und dh dagegen Differenzen der Koordinaten des Auftrags.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/reduction.py" />
      <source>The point {name}</source>
      <translation>Der Punkt {name}</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/reduction.py" />
      <source>No known height is tied to {points}, so their geocentric baselines are converted as if {first} lay at a height of {height:.0f} m. Every 64 m of error change them by 10 ppm. Give one of these points a height, even a rough one.</source>
      <translation>Keine bekannte Höhe ist mit {points} verbunden; ihre geozentrischen Basislinien werden daher so umgerechnet, als läge {first} in {height:.0f} m Höhe. Je 64 m Fehler ändern sie um 10 ppm. Geben Sie einem dieser Punkte eine Höhe, auch eine grobe.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/reduction.py" />
      <source>No sight has a height, so all are reduced from “Height of the ground” (HEIGHT). Give the control heights, or enter the ground's height above the ellipsoid there.</source>
      <translation>Keine Visur hat eine Höhe, daher werden alle aus der „Geländehöhe“ (HEIGHT) reduziert. Geben Sie den Festpunkten Höhen oder tragen Sie dort die Höhe des Geländes über dem Ellipsoid ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/gnss/reduction.py" />
      <source>The job</source>
      <translation>Der Auftrag</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>Observed on</source>
      <translation>Bezug der Beobachtungen</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>On the grid, distances and angles are used as they are. On the ground, they are as measured, and are reduced for the projection and the height. Control in latitude and longitude or in Web Mercator always means the ground.</source>
      <translation>In der Abbildungsebene werden Strecken und Winkel unverändert verwendet. Im Gelände gelten sie wie gemessen und werden wegen Abbildung und Höhe reduziert. Festpunkte in Breite und Länge oder in Web Mercator bedeuten immer Gelände.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>The grid (already reduced)</source>
      <translation>Abbildungsebene (bereits reduziert)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>The ground (as measured)</source>
      <translation>Gelände (wie gemessen)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>The ground, each sight at its own height</source>
      <translation>Gelände, jede Visur in ihrer eigenen Höhe</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>Above the ellipsoid, in the length unit; 64 m shorten a distance by 10 ppm. Where each sight is at its own height, this is added to it: enter the geoid's height.</source>
      <translation>Über dem Ellipsoid, in der Längeneinheit; 64 m verkürzen eine Strecke um 10 ppm. Gilt für jede Visur ihre eigene Höhe, wird dieser Wert addiert: Geben Sie dann die Geoidhöhe an.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>East is positive. It applies to azimuths from magnetic north.</source>
      <translation>Nach Osten positiv. Gilt für Azimute ab magnetisch Nord.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>Height of the ground</source>
      <translation>Geländehöhe</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>Azimuths count from</source>
      <translation>Nordrichtung der Beobachtungen</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>Bearings count from</source>
      <translation>Peilungen zählen ab</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>This applies to the azimuths that were observed, not to the results.</source>
      <translation>Azimute ab geographisch oder magnetisch Nord werden in Richtungswinkel umgerechnet. Für die Ergebnisse gilt die Wahl nicht.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>Grid north</source>
      <translation>Gitternord</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>True north</source>
      <translation>Geografisch Nord</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>Magnetic north</source>
      <translation>Magnetisch Nord</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>Magnetic declination (degrees)</source>
      <translation>Magnetische Deklination (Grad)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>Kind of work</source>
      <translation>Arbeitsweise</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>The errors that every job has besides the instrument's. Tripod and pole: targets are centred to 3 mm and the instrument to 1 mm, their heights are good to 3 mm and the control to 10 mm. Tripods throughout: 1, 1, 1.5 and 3 mm. A precision that you change under the advanced parameters goes first; write 0 mm for none.</source>
      <translation>Die Fehler, die jeder Auftrag neben denen des Instruments hat. Stativ und Lotstab: Ziele sind auf 3 mm zentriert und das Instrument auf 1 mm, ihre Höhen sind auf 3 mm genau und die Festpunkte auf 10 mm. Nur Stative: 1, 1, 1,5 und 3 mm. Eine Genauigkeit, die Sie in den fortgeschrittenen Parametern ändern, geht vor; schreiben Sie 0 mm für keinen Fehler.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>As stated</source>
      <translation>Wie angegeben</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>Tripod and pole</source>
      <translation>Stativ und Lotstab</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/ground.py" />
      <source>Tripods throughout</source>
      <translation>Nur Stative</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers/originals.py" />
      <source>{source} has unsaved edits, but QGIS has not found its header. Discard them and edit the file, or add it with “Add Delimited Text Layer”.</source>
      <translation>{source} hat ungespeicherte Änderungen, aber QGIS hat die Kopfzeile nicht gefunden. Verwerfen Sie sie und bearbeiten Sie die Datei, oder laden Sie sie mit „Getrennte Textdatei als Layer hinzufügen“.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers/originals.py" />
      <source>{source}: QGIS has left out these rows of the file: {rows}. Check their coordinates, and the layer's setting for decimal commas.</source>
      <translation>{source}: QGIS hat diese Zeilen der Datei ausgelassen: {rows}. Prüfen Sie ihre Koordinaten und die Einstellung des Layers zum Dezimalkomma.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers/point_tables.py" />
      <source>CRS of tables without one</source>
      <translation>KBS der Tabellen ohne eigenes</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers/point_tables.py" />
      <source>If empty, east and north are site coordinates, and lon and lat are in WGS 84.</source>
      <translation>Wenn leer, sind east und north örtliche Koordinaten, und lon und lat stehen in WGS 84.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers/point_tables.py" />
      <source>Order of a list without a header</source>
      <translation>Spaltenfolge einer Liste ohne Kopfzeile</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers/point_tables.py" />
      <source>Such as PNEZD or PENZ: P is the name, N north, E east, Z height, D a description.</source>
      <translation>Etwa PNEZD oder PENZ: P ist der Name, N der Hochwert, E der Rechtswert, Z die Höhe, D eine Beschreibung.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers/point_tables.py" />
      <source>{source} holds longitudes and latitudes, but the control has no CRS. Give the control its CRS, or choose it as CRS.</source>
      <translation>{source} enthält Längen und Breiten, aber die Festpunkte haben kein KBS. Geben Sie den Festpunkten ihr KBS, oder wählen Sie es unter CRS.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers/point_tables.py" />
      <source>{source}: longitude and latitude were taken to be in WGS 84.</source>
      <translation>{source}: Länge und Breite wurden als WGS 84 genommen.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers/point_tables.py" />
      <source>{source}: the points lie in the area of {crs} only with their two coordinates exchanged, and were taken so.</source>
      <translation>{source}: Die Punkte liegen nur mit vertauschten Koordinaten im Gebiet von {crs} und wurden so übernommen.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers/point_tables.py" />
      <source>{source}: the points lie outside the area of {crs}, but inside it with their two coordinates exchanged. Check which column is east.</source>
      <translation>{source}: Die Punkte liegen außerhalb des Gebiets von {crs}, mit vertauschten Koordinaten aber darin. Prüfen Sie, welche Spalte der Rechtswert ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers/point_tables.py" />
      <source>{source}: the points lie outside the area of {crs}, but inside it with their signs reversed. Check whether their axes point east and north or west and south, and choose the CRS that has those.</source>
      <translation>{source}: Die Punkte liegen außerhalb des Gebiets von {crs}, mit umgekehrten Vorzeichen aber darin. Prüfen Sie, ob ihre Achsen nach Osten und Norden oder nach Westen und Süden zeigen, und wählen Sie das KBS mit diesen Achsen.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers/reading.py" />
      <source>{source}, row {row}: the geometry is not a single point. Use a point layer, and split multipoints with “Multipart to singleparts”.</source>
      <translation>{source}, Zeile {row}: Die Geometrie ist kein einzelner Punkt. Verwenden Sie einen Punktlayer und teilen Sie Multipunkte mit „Mehr- zu einteilig“.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/layers/reading.py" />
      <source>{source} has the sheets {names}; “{name}” was read. For another, add it as a layer.</source>
      <translation>{source} hat die Tabellenblätter {names}; gelesen wurde „{name}“. Für ein anderes laden Sie dieses als Layer.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/obstacles.py" />
      <source>Obstacles</source>
      <translation>Hindernisse</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/obstacles.py" />
      <source>Lines or polygons that block a sight, whatever their height. A polygon does not hide a target inside it; a site inside one sees nothing.</source>
      <translation>Linien oder Polygone, die unabhängig von ihrer Höhe die Sicht versperren. Ein Polygon verdeckt kein Ziel in seinem Inneren; ein Standort darin sieht nichts.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/obstacles.py" />
      <source>{source} has obstacles with no place in the control's CRS. Check the layer's CRS, or select the obstacles near the sites.</source>
      <translation>{source} hat Hindernisse ohne Lage im KBS der Festpunkte. Prüfen Sie das KBS des Layers oder wählen Sie die Hindernisse nahe den Standorten aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/obstacles.py" />
      <source>{source}: {count} obstacles.</source>
      <translation>{source}: {count} Hindernisse.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/obstacles.py" />
      <source>{source} holds points, which block no sight. Choose lines or polygons as OBSTACLES, or buffer the points.</source>
      <translation>{source} enthält Punkte, die keine Sicht versperren. Wählen Sie Linien oder Polygone als OBSTACLES oder puffern Sie die Punkte.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/parameters.py" />
      <source>Method</source>
      <translation>Verfahren</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/parameters.py" />
      <source>What will be observed between the new point and each of its targets.</source>
      <translation>Was zwischen dem Neupunkt und jedem seiner Ziele beobachtet wird.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/parameters.py" />
      <source>Resection by a set of directions</source>
      <translation>Rückwärtseinschneiden mit einem Richtungssatz</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/parameters.py" />
      <source>Resection by angles between neighbouring targets</source>
      <translation>Rückwärtseinschneiden mit Winkeln zwischen benachbarten Zielen</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/parameters.py" />
      <source>Intersection by azimuths</source>
      <translation>Vorwärtseinschneiden mit Richtungswinkeln</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/parameters.py" />
      <source>Combined: directions and azimuths</source>
      <translation>Kombiniertes Einschneiden: Richtungen und Richtungswinkel</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/parameters.py" />
      <source>Free station: directions and distances</source>
      <translation>Freie Stationierung: Richtungen und Strecken</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/parameters.py" />
      <source>Arc section by distances</source>
      <translation>Bogenschnitt mit Strecken</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/parameters.py" />
      <source>Longest sight</source>
      <translation>Größte Zielweite</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/parameters.py" />
      <source>In the length unit of the control. If empty or 0, there is no limit.</source>
      <translation>In der Längeneinheit der Festpunkte. Wenn leer oder 0, gibt es keine Grenze.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/parameters.py" />
      <source>Sites</source>
      <translation>Standorte</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/parameters.py" />
      <source>Where the new points will be, named in a column “id” or else by their rows.</source>
      <translation>Wo die Neupunkte liegen sollen, benannt in einer Spalte „id“ oder sonst nach ihren Zeilen.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/parameters.py" />
      <source>If empty, the column is found by its name, such as “{role}”.</source>
      <translation>Wenn leer, wird die Spalte an ihrem Namen erkannt, etwa „{role}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/parameters.py" />
      <source>Site column: name</source>
      <translation>Standortspalte: Name</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/parameters.py" />
      <source>Sight column: station</source>
      <translation>Sichtenspalte: Standpunkt</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/parameters.py" />
      <source>Sight column: target</source>
      <translation>Sichtenspalte: Ziel</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/parameters.py" />
      <source>{source} has no site. Draw one, or clear the layer's filter or selection.</source>
      <translation>{source} hat keinen Standort. Zeichnen Sie einen oder heben Sie Filter oder Auswahl des Layers auf.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/terrain.py" />
      <source>{source} ({name}) has no place on the map. Georeference it.</source>
      <translation>{source} ({name}) hat keine Lage auf der Karte. Georeferenzieren Sie das Raster.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/terrain.py" />
      <source>{source} ({name}) cannot be read as a raster of heights. Choose an intact raster file, such as a GeoTIFF; export a web service's layer first.</source>
      <translation>{source} ({name}) lässt sich nicht als Höhenraster lesen. Wählen Sie eine unbeschädigte Rasterdatei, etwa ein GeoTIFF; exportieren Sie den Layer eines Webdienstes zuvor.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/terrain.py" />
      <source>Terrain model</source>
      <translation>Geländemodell</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/terrain.py" />
      <source>A raster of heights, in any CRS. Only sights that stay above it are counted.</source>
      <translation>Ein Höhenraster in beliebigem KBS. Es zählen nur Visuren, die darüber bleiben.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/terrain.py" />
      <source>In metres above the terrain model.</source>
      <translation>In Metern über dem Geländemodell.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/terrain.py" />
      <source>In metres above the terrain model. A control point whose own height is greater, such as a spire, is sighted there.</source>
      <translation>In Metern über dem Geländemodell. Ein Festpunkt, dessen eigene Höhe größer ist, etwa eine Turmspitze, wird dort angezielt.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/terrain.py" />
      <source>Height of the instrument</source>
      <translation>Instrumentenhöhe</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/terrain.py" />
      <source>Height of the targets</source>
      <translation>Zielhöhe</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/terrain.py" />
      <source>The job covers {count} pixels of {source} (TERRAIN); the limit is {limit}. Set a shorter longest sight (MAX_SIGHT), take a smaller area, or resample the raster to larger pixels.</source>
      <translation>Das Gebiet umfasst {count} Pixel von {source} (TERRAIN); die Grenze ist {limit}. Verkürzen Sie die längste Visur (MAX_SIGHT), wählen Sie ein kleineres Gebiet oder rechnen Sie das Raster auf größere Pixel um.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/terrain.py" />
      <source>{source} (TERRAIN) has no data in the area of the job, so it blocks nothing. Check its CRS and its extent.</source>
      <translation>{source} (TERRAIN) hat im Gebiet keine Daten und verdeckt daher nichts. Prüfen Sie KBS und Ausdehnung.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/terrain.py" />
      <source>Terrain {source}: pixels of {pixel:.3g} m, heights from {least:.1f} to {most:.1f} m. One unit of its values is taken as {unit:.4g} m.</source>
      <translation>Gelände {source}: Pixel von {pixel:.3g} m, Höhen von {least:.1f} bis {most:.1f} m. Eine Einheit seiner Werte gilt als {unit:.4g} m.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/planning/terrain.py" />
      <source>{source} (TERRAIN) has no data in part of the job's area. Nothing blocks a sight there, and a sight with an end of unknown height counts as clear.</source>
      <translation>{source} (TERRAIN) hat in einem Teil des Gebiets keine Daten. Dort verdeckt nichts eine Visur, und eine Visur mit einem Ende unbekannter Höhe gilt als frei.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/run.py" />
      <source>{name}: “{crs}” is no CRS that QGIS knows. Write it like EPSG:25832.</source>
      <translation>{name}: „{crs}“ ist kein KBS, das QGIS kennt. Schreiben Sie es wie EPSG:25832.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey.py" />
      <source>There is nothing to adjust. Give observations, baselines or positions.</source>
      <translation>Es gibt nichts auszugleichen. Geben Sie Beobachtungen, Basislinien oder Positionen an.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey.py" />
      <source>With the kind of work (WORK), the precisions are: {}.</source>
      <translation>Mit der Arbeitsweise (WORK) gelten diese Genauigkeiten: {}.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey.py" />
      <source>Angles are in {angles}, bare angular precisions in {small}, and lengths in {lengths} unless a header or a cell names its unit.</source>
      <translation>Winkel gelten in {angles}, Winkelgenauigkeiten ohne Einheit in {small} und Längen in {lengths}, sofern Spaltenkopf oder Zelle keine Einheit nennen.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey.py" />
      <source>{source} has no known height, so no heights are computed. For heights, give it a column “height”.</source>
      <translation>{source} hat keine bekannte Höhe, daher werden keine Höhen berechnet. Ergänzen Sie für Höhen eine Spalte „height“.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey.py" />
      <source>{source} has only check points, which place nothing. Change some roles.</source>
      <translation>{source} hat nur Kontrollpunkte, und die lagern nichts. Ändern Sie einige Rollen.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey.py" />
      <source>{source} has no point with a position, so only heights are computed. For positions, choose a point layer, or a table with columns east and north.</source>
      <translation>{source} hat keinen Punkt mit einer Lage, daher werden nur Höhen berechnet. Wählen Sie für die Lage einen Punktlayer oder eine Tabelle mit den Spalten east und north.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey.py" />
      <source>There is no new point: every name in the observations is a control point. Remove the points to be computed from the control, or filter them out.</source>
      <translation>Es gibt keinen Neupunkt: Jeder Name in den Beobachtungen ist ein Festpunkt. Entfernen Sie die zu berechnenden Punkte aus den Festpunkten oder filtern Sie sie heraus.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>A table without geometry needs columns east and north, or lon and lat.</source>
      <translation>Eine Tabelle ohne Geometrie braucht die Spalten east und north oder lon und lat.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>The known points, named in a column “id”. Optional columns sd_e, sd_n and cov_en, or sd, give their precision.</source>
      <translation>Die bekannten Punkte, mit ihren Namen in einer Spalte „id“. Die optionalen Spalten sd_e, sd_n und cov_en oder sd geben ihre Genauigkeit an.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>A table with a row for each sight: station, target, and any of direction (with set), azimuth, angle (with backsight) and horizontal distance, or slope_dist with zenith. Heights come from zenith with instr_h and target_h, or from a levelled dh. Both faces are averaged. A name that is not in the control is a new point.</source>
      <translation>Eine Tabelle mit einer Zeile je Visur: station, target und nach Bedarf direction (mit set), azimuth, angle (mit backsight) und die Horizontalstrecke distance oder slope_dist mit zenith. Höhen folgen aus zenith mit instr_h und target_h oder aus einem nivellierten dh. Beide Fernrohrlagen werden gemittelt. Ein Name, der kein Festpunkt ist, ist ein Neupunkt.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>The known points, named in a column “id”. Optional columns sd_e, sd_n and cov_en, or sd, give their precision, and height and sd_h their heights. Bench marks need no geometry.</source>
      <translation>Die bekannten Punkte, mit ihren Namen in einer Spalte „id“. Die optionalen Spalten sd_e, sd_n und cov_en oder sd geben ihre Genauigkeit an, height und sd_h ihre Höhen. Höhenfestpunkte brauchen keine Geometrie.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Without control, the results stand in a local frame that has no CRS.</source>
      <translation>Ohne Festpunkte stehen die Ergebnisse in einem örtlichen System ohne KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>A column “role” makes a point fixed, weighted, a datum point of a free net or a check; “h_role” does so for its height.</source>
      <translation>Eine Spalte „role“ macht einen Punkt fest, gewichtet, zum Datumspunkt eines freien Netzes oder zum Kontrollpunkt; „h_role“ tut das für seine Höhe.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Angle unit</source>
      <translation>Winkeleinheit</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>The unit of all readings, which run clockwise. Degrees may be decimal or written as 12°34'56" or 12-34-56; packed, that angle is 12.3456. Quadrant bearings such as N 45°30' E are read too.</source>
      <translation>Die Einheit aller Ablesungen; sie zählen im Uhrzeigersinn. Grad können dezimal oder als 12°34'56" oder 12-34-56 geschrieben sein; gepackt lautet dieser Winkel 12.3456. Quadrantenangaben wie N 45°30' E werden ebenfalls gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Precision of a direction</source>
      <translation>Genauigkeit einer Richtung</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>The standard deviation, such as 1 mgon, 10 cc, 3" or 2°. A bare number is in mgon for gon, in arc seconds for degrees, and otherwise in mrad.</source>
      <translation>Die Standardabweichung, etwa 1 mgon, 10 cc, 3" oder 2°. Eine Zahl ohne Einheit gilt bei Gon in mgon, bei Grad in Bogensekunden und sonst in mrad.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Precision of a distance</source>
      <translation>Genauigkeit einer Strecke</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>The standard deviation, such as 5 mm or 2 mm + 2 ppm; the two parts are summed. A bare number is in the unit of the coordinates.</source>
      <translation>Die Standardabweichung, etwa 5 mm oder 2 mm + 2 ppm; beide Anteile werden addiert. Eine Zahl ohne Einheit gilt in der Einheit der Koordinaten.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Precision of an azimuth</source>
      <translation>Genauigkeit eines Richtungswinkels</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>If empty, that of a direction.</source>
      <translation>Wenn leer, die einer Richtung.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Precision of an angle</source>
      <translation>Genauigkeit eines Winkels</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>If empty, √2 times that of a direction.</source>
      <translation>Wenn leer, √2-mal die einer Richtung.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Precision of the control</source>
      <translation>Genauigkeit der Festpunkte</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>The standard deviation of each coordinate, such as 10 mm, for control points that state none. The control stays fixed, but its errors reach the new points.</source>
      <translation>Die Standardabweichung jeder Koordinate, etwa 10 mm, für Festpunkte ohne eigene Angabe. Die Festpunkte bleiben fest, aber ihre Fehler gehen in die Neupunkte ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Precision of centring a target</source>
      <translation>Zentriergenauigkeit eines Ziels</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Such as 1 mm. It is added to every observation and matters on short sights.</source>
      <translation>Etwa 1 mm. Sie wird bei jeder Beobachtung berücksichtigt und wirkt sich bei kurzen Zielweiten aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Precision of centring the instrument</source>
      <translation>Zentriergenauigkeit des Instruments</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Such as 0.5 mm. It acts like that of a target, but hardly affects a narrow angle.</source>
      <translation>Etwa 0,5 mm. Sie wirkt wie die eines Ziels, beeinflusst aber einen spitzen Winkel kaum.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Curvature and refraction</source>
      <translation>Erdkrümmung und Refraktion</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>They apply to zenith angles. Without them the earth is flat, as in GNU Gama.</source>
      <translation>Sie gelten für Zenitwinkel. Ohne sie ist die Erde eben, wie in GNU Gama.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Precision of a zenith angle</source>
      <translation>Genauigkeit eines Zenitwinkels</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Precision of instrument and target height</source>
      <translation>Genauigkeit von Instrumenten- und Zielhöhe</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Of both together. It is added to each height difference from a zenith angle.</source>
      <translation>Für beide zusammen. Sie kommt zu jedem Höhenunterschied aus einem Zenitwinkel hinzu.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Precision of 1 km of levelling</source>
      <translation>Genauigkeit von 1 km Nivellement</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>It grows with the root of the length. A row without a length counts as 1 km.</source>
      <translation>Sie wächst mit der Wurzel der Länge. Eine Zeile ohne Länge zählt als 1 km.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Precision of the known heights</source>
      <translation>Genauigkeit der bekannten Höhen</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>The standard deviation, such as 5 mm, for known heights that state none.</source>
      <translation>Die Standardabweichung, etwa 5 mm, für bekannte Höhen ohne eigene Angabe.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Coefficient of refraction</source>
      <translation>Refraktionskoeffizient</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>The earth's radius over that of the line of sight.</source>
      <translation>Der Erdradius geteilt durch den Radius des Zielstrahls.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Control column: name</source>
      <translation>Festpunktspalte: Name</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Control column: precision of both coordinates</source>
      <translation>Festpunktspalte: Genauigkeit beider Koordinaten</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Control column: precision of east</source>
      <translation>Festpunktspalte: Genauigkeit Ost</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Control column: precision of north</source>
      <translation>Festpunktspalte: Genauigkeit Nord</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Control column: covariance</source>
      <translation>Festpunktspalte: Kovarianz</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Control column: height</source>
      <translation>Festpunktspalte: Höhe</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Control column: precision of the height</source>
      <translation>Festpunktspalte: Genauigkeit der Höhe</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: station</source>
      <translation>Beobachtungsspalte: Standpunkt</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: target</source>
      <translation>Beobachtungsspalte: Ziel</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: direction</source>
      <translation>Beobachtungsspalte: Richtung</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: set</source>
      <translation>Beobachtungsspalte: Satz</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: azimuth</source>
      <translation>Beobachtungsspalte: Richtungswinkel</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: angle</source>
      <translation>Beobachtungsspalte: Winkel</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: backsight</source>
      <translation>Beobachtungsspalte: Anschlussziel</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: horizontal distance</source>
      <translation>Beobachtungsspalte: Horizontalstrecke</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: slope distance</source>
      <translation>Beobachtungsspalte: Schrägstrecke</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: zenith angle</source>
      <translation>Beobachtungsspalte: Zenitwinkel</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: instrument height</source>
      <translation>Beobachtungsspalte: Instrumentenhöhe</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: target height</source>
      <translation>Beobachtungsspalte: Zielhöhe</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: levelled height difference</source>
      <translation>Beobachtungsspalte: nivellierter Höhenunterschied</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: length of the levelling line</source>
      <translation>Beobachtungsspalte: Länge des Nivellementwegs</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: precision of the direction</source>
      <translation>Beobachtungsspalte: Genauigkeit der Richtung</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: precision of the azimuth</source>
      <translation>Beobachtungsspalte: Genauigkeit des Richtungswinkels</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: precision of the angle</source>
      <translation>Beobachtungsspalte: Genauigkeit des Winkels</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: precision of the distance</source>
      <translation>Beobachtungsspalte: Genauigkeit der Strecke</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: precision of the zenith angle</source>
      <translation>Beobachtungsspalte: Genauigkeit des Zenitwinkels</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Observation column: precision of the levelled difference</source>
      <translation>Beobachtungsspalte: Genauigkeit des nivellierten Höhenunterschieds</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>If empty, the column is found by its name, such as “{role}”. Once one column of directions, azimuths, angles or distances is chosen, only the chosen ones are used.</source>
      <translation>Wenn leer, wird die Spalte an ihrem Namen erkannt, etwa „{role}“. Sobald eine Spalte mit Richtungen, Richtungswinkeln, Winkeln oder Strecken gewählt ist, werden nur die gewählten verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Rough positions of new points, named in a column “id”. They are needed only where two solutions fit, as with two distances, and never move a result.</source>
      <translation>Die ungefähre Lage von Neupunkten, mit ihren Namen in einer Spalte „id“. Sie ist nur nötig, wo zwei Lösungen passen, etwa bei zwei Strecken, und verschiebt nie ein Ergebnis.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>A column “height” chooses between two solutions in space.</source>
      <translation>Eine Spalte „height“ entscheidet zwischen zwei Lösungen im Raum.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Confidence of the ellipses (%)</source>
      <translation>Konfidenzniveau der Ellipsen (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>How likely the true point is to lie within its ellipse.</source>
      <translation>Wie wahrscheinlich der wahre Punkt in seiner Ellipse liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Scale of the ellipses' geometry</source>
      <translation>Maßstab der Ellipsengeometrie</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>At 1 the polygons have their true size, and the layer's style magnifies them. Another value enlarges the polygons themselves, for export to CAD.</source>
      <translation>Bei 1 haben die Polygone ihre wahre Größe, und der Layerstil vergrößert sie. Ein anderer Wert vergrößert die Polygone selbst, für den Export ins CAD.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Weak above a dilution of precision of</source>
      <translation>Schwach bei einer Fehlerverstärkung (DOP) über</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>A point is weak if an error of 1 mm at the end of each sight gives it a semi-major axis of more than this many mm. Two rays at right angles give 1.</source>
      <translation>Ein Punkt ist schwach, wenn ein Fehler von 1 mm am Ende jeder Visur eine große Halbachse von mehr als so vielen mm ergibt. Zwei rechtwinklige Strahlen ergeben 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>Significance of one test (%)</source>
      <translation>Signifikanzniveau des Einzeltests (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/inputs/survey_parameters.py" />
      <source>How often the test of a sound observation or control point raises a false alarm.</source>
      <translation>Wie oft der Test bei einer fehlerfreien Beobachtung oder einem unveränderten Festpunkt falschen Alarm gibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>Compare two epochs</source>
      <translation>Zwei Epochen vergleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>deformation,monitoring,movement,settlement,congruence,epoch</source>
      <translation>Deformation,Überwachung,Bewegung,Setzung,Kongruenz,Epoche</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>Tells which points have moved between two surveys.</source>
      <translation>Stellt fest, welche Punkte sich zwischen zwei Messungen bewegt haben.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>Each &lt;b&gt;epoch&lt;/b&gt; is such a table, a field book or a job's package. No point is assumed to have stood still: shifts count from the largest set of &lt;b&gt;references&lt;/b&gt; that kept its shape. A point is &lt;b&gt;stable&lt;/b&gt;, has &lt;b&gt;moved&lt;/b&gt;, or is &lt;b&gt;ambiguous&lt;/b&gt;: the data cannot tell, or a wrong sight may have shifted it.</source>
      <translation>Jede &lt;b&gt;Epoche&lt;/b&gt; ist eine solche Tabelle, ein Feldbuch oder das Paket eines Auftrags. Kein Punkt gilt von vornherein als fest: Die Verschiebungen beziehen sich auf die größte Gruppe von &lt;b&gt;Stützpunkten&lt;/b&gt;, die ihre Form behalten hat. Ein Punkt ist &lt;b&gt;stabil&lt;/b&gt;, &lt;b&gt;verschoben&lt;/b&gt; oder &lt;b&gt;mehrdeutig&lt;/b&gt;: Die Daten lassen es offen, oder eine falsche Visur kann ihn versetzt haben.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>A table of sights, a field book or a job's package.</source>
      <translation>Eine Tabelle der Visuren, ein Feldbuch oder das Paket eines Auftrags.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>They place the result. Without them, all common points are references.</source>
      <translation>Auf ihnen wird das Ergebnis gelagert. Ohne sie sind alle gemeinsamen Punkte Stützpunkte.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>The geometry has its true size, and the layer's style magnifies it.</source>
      <translation>Die Geometrie hat ihre wahre Größe; der Stil des Layers vergrößert sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>What moved, by how much and which way.</source>
      <translation>Was sich bewegt hat, wie weit und wohin.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>Reference points</source>
      <translation>Stützpunkte</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>Shifts</source>
      <translation>Verschiebungen</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>Each point of both epochs with its test.</source>
      <translation>Jeder Punkt beider Epochen mit seinem Test.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>Arrows</source>
      <translation>Pfeile</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>Ellipses of the shifts</source>
      <translation>Ellipsen der Verschiebungen</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>Of each epoch's own sights.</source>
      <translation>Zu den Visuren der einzelnen Epochen.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>Points that moved</source>
      <translation>Verschobene Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>Local, with a north of its own. For true directions, give control.</source>
      <translation>Örtlich, mit eigener Nordrichtung. Für wahre Richtungen geben Sie Festpunkte an.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>Frame</source>
      <translation>System</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>The epochs are in different frames, {} and {}. Give both jobs the same CRS.</source>
      <translation>Die Epochen liegen in verschiedenen Systemen, {} und {}. Geben Sie beiden Aufträgen dasselbe KBS.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>{source} is no table of sights with station and target, no field book and no job. To compare two lists of coordinates, use “Fit points to control”.</source>
      <translation>{source} ist keine Tabelle von Visuren mit Standpunkt und Ziel, kein Feldbuch und kein Auftrag. Zwei Koordinatenlisten vergleichen Sie mit „Punkte auf Festpunkte einpassen“.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/compare.py" />
      <source>{source} holds GNSS vectors. Run “Adjust job” on it, and compare the package.</source>
      <translation>{source} enthält GNSS-Vektoren. Führen Sie damit „Auftrag ausgleichen“ aus, und vergleichen Sie das Paket.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Fit points to control</source>
      <translation>Punkte auf Festpunkte einpassen</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Helmert,transformation,local frame,site grid,georeference</source>
      <translation>Helmert,Transformation,örtliches System,Baunetz,georeferenzieren</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Brings a site that was surveyed in a local frame onto control.</source>
      <translation>Bringt eine Aufnahme aus einem örtlichen System auf die Festpunkte.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Shifts and turns such &lt;b&gt;points&lt;/b&gt; onto the &lt;b&gt;control points&lt;/b&gt; of the same names, and shifts their heights. Each common point is tested, and the errors of the fit reach every point. Take three or more, around the site: two check little.</source>
      <translation>Verschiebt und dreht solche &lt;b&gt;Punkte&lt;/b&gt; auf die gleichnamigen &lt;b&gt;Festpunkte&lt;/b&gt; und verschiebt ihre Höhen. Jeder Passpunkt wird getestet, und die Fehler der Einpassung gehen in jeden Punkt ein. Nehmen Sie drei oder mehr, rund um das Gebiet: Zwei kontrollieren wenig.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Shift and turn</source>
      <translation>Verschiebung und Drehung</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Shift, turn and scale</source>
      <translation>Verschiebung, Drehung und Maßstab</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>A scale takes up a map projection, but also hides a wrong point.</source>
      <translation>Ein Maßstab fängt die Abbildungsverzerrung auf, verdeckt aber auch einen falschen Punkt.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>A common point that is singled out as wrong can be left out of the fit.</source>
      <translation>Ein Passpunkt, der eindeutig als falsch erkannt ist, kann von der Einpassung ausgeschlossen werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>The standard deviation of each coordinate, for points that state none.</source>
      <translation>Die Standardabweichung jeder Koordinate, für Punkte ohne eigene Angabe.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Points to fit</source>
      <translation>Einzupassende Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>In any frame, named in a column “id”.</source>
      <translation>In einem beliebigen System, mit dem Namen in einer Spalte „id“.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Lines or polygons</source>
      <translation>Linien oder Polygone</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>In the points' frame.</source>
      <translation>Im System der Punkte.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Transformation</source>
      <translation>Transformation</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Precision of the points</source>
      <translation>Genauigkeit der Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Fitted points</source>
      <translation>Eingepasste Punkte</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Each with its own attributes.</source>
      <translation>Jeder mit seinen eigenen Attributen.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>The common points.</source>
      <translation>Die Passpunkte.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Fitted lines or polygons</source>
      <translation>Eingepasste Linien oder Polygone</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Those of LAYER.</source>
      <translation>Die aus LAYER.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Rotation</source>
      <translation>Drehung</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Scale (ppm)</source>
      <translation>Maßstab (ppm)</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Heights: {}</source>
      <translation>Höhen: {}</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Heights are shifted, but not scaled. Give them in the control's unit.</source>
      <translation>Höhen werden verschoben, erhalten aber keinen Maßstab. Geben Sie sie in der Einheit der Festpunkte an.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>No common point has both heights, so heights stay as they are.</source>
      <translation>Kein Passpunkt hat beide Höhen; die Höhen bleiben daher unverändert.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Common points: {count}. Rotation: {angle} {unit}.</source>
      <translation>Passpunkte: {count}. Drehung: {angle} {unit}.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>Scale: {ppm:+.1f} ppm.</source>
      <translation>Maßstab: {ppm:+.1f} ppm.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>To move lines or polygons along, give the control a projected CRS.</source>
      <translation>Um Linien oder Polygone mitzuführen, geben Sie die Festpunkte in einem projizierten KBS an.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/fit.py" />
      <source>{source} lies far from the points. Check that it has their frame and unit.</source>
      <translation>{source} liegt weit von den Punkten entfernt. Prüfen Sie, ob System und Einheit dieselben sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/layers.py" />
      <source>Stable reference</source>
      <translation>Stabiler Stützpunkt</translation>
    </message>
    <message>
      <location filename="../algorithms/movement/layers.py" />
      <source>{status}, magnified {factor:.10g} ×</source>
      <translation>{status}, {factor:.10g}-fach vergrößert</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>likely</source>
      <translation>wahrscheinlich</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>possible</source>
      <translation>möglich</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>control point</source>
      <translation>Festpunkt</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>others</source>
      <translation>übrige</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>height difference</source>
      <translation>Höhenunterschied</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>bench mark</source>
      <translation>Höhenfestpunkt</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>additive constant</source>
      <translation>Additionskonstante</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>scale</source>
      <translation>Maßstab</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>convention</source>
      <translation>Konvention</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>precision</source>
      <translation>Genauigkeit</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>observation</source>
      <translation>Beobachtung</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>wrong target</source>
      <translation>falsches Ziel</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>exchanged</source>
      <translation>vertauscht</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>turned</source>
      <translation>verdreht</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>vector</source>
      <translation>Basislinie</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>position</source>
      <translation>Position</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>index error</source>
      <translation>Indexfehler</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>set-up</source>
      <translation>Aufstellung</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>slope for horizontal</source>
      <translation>schräg statt horizontal</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>pole height</source>
      <translation>Stabhöhe</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>slope distance</source>
      <translation>Schrägstrecke</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>vector east</source>
      <translation>Basislinie Ost</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>vector north</source>
      <translation>Basislinie Nord</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>vector height</source>
      <translation>Basislinie Höhe</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>position east</source>
      <translation>Position Ost</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>position north</source>
      <translation>Position Nord</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/columns.py" />
      <source>position height</source>
      <translation>Position Höhe</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/files/destinations.py" />
      <source>{output} would replace {destination}, from which {input} is read. Choose another name for the output.</source>
      <translation>{output} würde {destination} ersetzen, woraus {input} gelesen wird. Wählen Sie einen anderen Namen für die Ausgabe.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/files/destinations.py" />
      <source>“{first}” and “{second}” would both be written to {destination}. Choose two files, or “Save to GeoPackage…” with a layer name for each.</source>
      <translation>„{first}“ und „{second}“ würden beide nach {destination} geschrieben. Wählen Sie zwei Dateien oder „In GeoPackage speichern…“ mit je einem Layernamen.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/files/drafts.py" />
      <source>it is not a file on a disk</source>
      <translation>es ist keine Datei auf einem Datenträger</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/files/drafts.py" />
      <source>it is read-only</source>
      <translation>die Datei ist schreibgeschützt</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/files/drafts.py" />
      <source>{destination} cannot be replaced, as it is open in another program or as a layer in QGIS. Close it there, or choose another name.</source>
      <translation>{destination} kann nicht ersetzt werden, da die Datei in einem anderen Programm oder als Layer in QGIS geöffnet ist. Schließen Sie sie dort oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/files/drafts.py" />
      <source>{destination} could not be written: {reason}. Choose another place.</source>
      <translation>{destination} konnte nicht geschrieben werden: {reason}. Wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/files/package.py" />
      <source>it is no GeoPackage, or it is locked</source>
      <translation>die Datei ist kein GeoPackage oder ist gesperrt</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/files/publishing.py" />
      <source>PACKAGE is a GeoPackage. Give it a name that ends in .gpkg.</source>
      <translation>PACKAGE ist ein GeoPackage. Geben Sie ihm einen Namen, der auf .gpkg endet.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/files/publishing.py" />
      <source>{name} would replace the job's table “{table}”. Choose another name.</source>
      <translation>{name} würde die Tabelle „{table}“ des Auftrags ersetzen. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/files/publishing.py" />
      <source>{destination} holds layers or sheets, which {name} would replace. Choose another name for the output.</source>
      <translation>{destination} enthält Layer oder Tabellenblätter, die {name} ersetzen würde. Wählen Sie einen anderen Namen für die Ausgabe.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/files/publishing.py" />
      <source>it is an input of this run</source>
      <translation>die Datei ist eine Eingabe dieses Laufs</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/files/rasters.py" />
      <source>{destination}: this format cannot hold {count} bands of decimal numbers. Give the raster ({parameter}) a name that ends in .tif.</source>
      <translation>{destination}: Dieses Format kann keine {count} Kanäle mit Dezimalzahlen speichern. Geben Sie dem Raster ({parameter}) einen Namen mit der Endung .tif.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/files/writing.py" />
      <source>“{name}” is empty and is not loaded.</source>
      <translation>„{name}“ ist leer und wird nicht geladen.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/files/writing.py" />
      <source>GeoJSON without a CRS reads as degrees. Set the CRS, or save {name} as GPKG.</source>
      <translation>GeoJSON ohne KBS wird als Grad gelesen. Legen Sie das KBS fest oder speichern Sie {name} als GPKG.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/files/writing.py" />
      <source>{destination} holds this run as {tables}.</source>
      <translation>{destination} enthält diesen Lauf als {tables}.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/files/writing.py" />
      <source>{destination}: long texts in “{column}” were cut, as a Shapefile holds 254 bytes. A GeoPackage keeps them whole.</source>
      <translation>{destination}: Lange Texte in „{column}“ wurden gekürzt, da ein Shapefile nur 254 Bytes fasst. Ein GeoPackage speichert sie vollständig.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/pairs.py" />
      <source>Pairs for the relative precision</source>
      <translation>Punktpaare für die relative Genauigkeit</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/pairs.py" />
      <source>A table with the columns “station” and “target”. Without it, every pair that an observation ties is listed.</source>
      <translation>Eine Tabelle mit den Spalten „station“ und „target“. Ohne sie wird jedes Paar aufgeführt, das eine Beobachtung verbindet.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/pairs.py" />
      <source>Limit of the relative precision</source>
      <translation>Grenzwert der relativen Genauigkeit</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/pairs.py" />
      <source>Such as 2 cm + 50 ppm. A pair passes if the major semi-axis of its relative confidence ellipse is no longer.</source>
      <translation>Etwa 2 cm + 50 ppm. Ein Paar besteht, wenn die große Halbachse seiner relativen Konfidenzellipse nicht länger ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/pairs.py" />
      <source>A line for each pair of points, with the precision of one relative to the other.</source>
      <translation>Eine Linie je Punktpaar, mit der Genauigkeit des einen Punkts relativ zum anderen.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/pairs.py" />
      <source>Relative precision</source>
      <translation>Relative Genauigkeit</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/pairs.py" />
      <source>The pairs and their limit need the output “Relative precision”. Choose it.</source>
      <translation>Die Punktpaare und ihr Grenzwert brauchen die Ausgabe „Relative Genauigkeit“. Wählen Sie sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/pairs.py" />
      <source>Pairs without a relative precision, as a point has no position: {count}.</source>
      <translation>Paare ohne relative Genauigkeit, weil ein Punkt keine Lage hat: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/pairs.py" />
      <source>Pairs beyond the limit of {limit}: {count} of {total}.</source>
      <translation>Paare über dem Grenzwert von {limit}: {count} von {total}.</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/styles.py" />
      <source>side shot</source>
      <translation>Detailpunkt</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/styles.py" />
      <source>{status}, true region, {factor:.10g} ×</source>
      <translation>{status}, wahrer Konfidenzbereich, {factor:.10g} ×</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/styles.py" />
      <source>harmless</source>
      <translation>ungefährlich</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/styles.py" />
      <source>dangerous</source>
      <translation>gefährlich</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/styles.py" />
      <source>Not tested</source>
      <translation>Nicht geprüft</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/styles.py" />
      <source>Within the limit</source>
      <translation>Innerhalb des Grenzwerts</translation>
    </message>
    <message>
      <location filename="../algorithms/outputs/styles.py" />
      <source>Beyond the limit</source>
      <translation>Über dem Grenzwert</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>Plan new points</source>
      <translation>Neupunkte planen</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>survey,planning,pre-analysis,simulation,design,resection,intersection,free station,targets,line of sight,error ellipse,dangerous circle</source>
      <translation>Vermessung,Planung,Voranalyse,Simulation,Netzentwurf,Rückwärtseinschneiden,Vorwärtseinschneiden,freie Stationierung,Ziele,Sichtverbindung,Fehlerellipse,gefährlicher Kreis</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>Finds the best targets for each site, and the precision they will give.</source>
      <translation>Findet für jeden Standort die besten Ziele und die damit erreichbare Genauigkeit.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>For each &lt;b&gt;site&lt;/b&gt;, finds the &lt;b&gt;control points&lt;/b&gt; that will give the least point error with the chosen method. The precision is what “Adjust new points” will report for that figure, errors of the control included.</source>
      <translation>Findet für jeden &lt;b&gt;Standort&lt;/b&gt; die &lt;b&gt;Festpunkte&lt;/b&gt;, die mit dem gewählten Verfahren den kleinsten Punktlagefehler ergeben. Die Genauigkeit ist die, die „Neupunkte ausgleichen“ für diese Figur ausweisen wird, einschließlich der Fehler der Festpunkte.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>Sights can be limited by their length, by &lt;b&gt;obstacles&lt;/b&gt;, and by a table of those known to be clear. A polygon does not hide a target that stands inside it, such as a spire on its church.</source>
      <translation>Visuren lassen sich durch ihre Länge, durch &lt;b&gt;Hindernisse&lt;/b&gt; und durch eine Tabelle der freien Sichten einschränken. Ein Polygon verdeckt kein Ziel, das in ihm steht, etwa eine Turmspitze auf ihrer Kirche.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>With a &lt;b&gt;terrain model&lt;/b&gt;, only targets in view count, and a site's message names the good targets that the terrain hides.</source>
      <translation>Mit einem &lt;b&gt;Geländemodell&lt;/b&gt; zählen nur sichtbare Ziele, und die Meldung eines Standorts nennt die guten Ziele, die das Gelände verdeckt.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>Up to {limit} combinations a site are all tried. Past that a heuristic chooses, and the message says so. A site with too few targets in reach is &lt;b&gt;failed&lt;/b&gt;; its message gives the reason.</source>
      <translation>Bis zu {limit} Kombinationen je Standort werden alle durchgerechnet. Darüber wählt eine Heuristik, und die Meldung weist darauf hin. Ein Standort mit zu wenigen erreichbaren Zielen ist &lt;b&gt;ungelöst&lt;/b&gt; (failed); seine Meldung nennt den Grund.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>Sites: {count} ({ok} ok, {weak} weak, {failed} failed).</source>
      <translation>Standorte: {count} ({ok} ok, {weak} schwach, {failed} ungelöst).</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>Several sites share a name; each is planned by itself: {names}.</source>
      <translation>Mehrere Standorte haben denselben Namen; jeder wird für sich geplant: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>{source}: these names are neither a site nor a control point: {names}.</source>
      <translation>{source}: Diese Namen sind weder Standort noch Festpunkt: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>Number of targets (0 for all in reach)</source>
      <translation>Anzahl der Ziele (0 für alle erreichbaren)</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>How many control points to sight. A resection needs 3, the other methods 2.</source>
      <translation>Wie viele Festpunkte angezielt werden. Rückwärtseinschneiden braucht 3, die anderen Verfahren 2.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>Choices to list</source>
      <translation>Anzahl der Varianten</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>How many of the best choices of targets to list for each site.</source>
      <translation>Wie viele der besten Zielkombinationen je Standort aufgeführt werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>Sights known to be clear</source>
      <translation>Bekannte freie Sichten</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>A table with the columns station and target. If given, no other sight is used.</source>
      <translation>Eine Tabelle mit den Spalten station und target. Ist sie angegeben, wird keine andere Visur verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>For each site and rank: the targets, the status and the expected precision.</source>
      <translation>Je Standort und Rang: die Ziele, der Status und die erwartete Genauigkeit.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>The confidence ellipse of every choice.</source>
      <translation>Die Konfidenzellipse jeder Variante.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>For every choice of a resection, the circle through its strongest three targets.</source>
      <translation>Für jede Variante eines Rückwärtsschnitts der Kreis durch ihre drei günstigsten Ziele.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>Sight lines</source>
      <translation>Visurlinien</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/algorithm.py" />
      <source>A line from the site to each target, with its azimuth and length.</source>
      <translation>Eine Linie vom Standort zu jedem Ziel, mit Richtungswinkel und Länge.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/layers.py" />
      <source>{site}: best targets {targets}; point error {error}.</source>
      <translation>{site}: beste Ziele {targets}; Punktlagefehler {error}.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/layers.py" />
      <source>{count} more points are in the output layer.</source>
      <translation>Weitere Punkte im Ausgabelayer: {count}.</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/layers.py" />
      <source>sight</source>
      <translation>Visur</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/layers.py" />
      <source>best choice</source>
      <translation>beste Wahl</translation>
    </message>
    <message>
      <location filename="../algorithms/plan/layers.py" />
      <source>alternatives</source>
      <translation>Alternativen</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Reduce direction sets</source>
      <translation>Richtungssätze auswerten</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>survey,sets,rounds,directions,station adjustment,mean,faces,spread</source>
      <translation>Vermessung,Sätze,Satzmessung,Richtungen,Stationsausgleichung,Satzmittel,Fernrohrlagen,Streuung</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Merges each station's sets of directions into one, and repeated distances.</source>
      <translation>Vereinigt die Richtungssätze jedes Standpunkts zu einem und mittelt wiederholte Strecken.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Merges the sets of directions at each station, complete or not, into one set with zero on its first target. Repeated distances are merged by their weights; azimuths and angles are kept as they are. No coordinates are needed.</source>
      <translation>Vereinigt die vollständigen oder unvollständigen Richtungssätze jedes Standpunkts zu einem Satz mit der Nullrichtung zum ersten Ziel. Wiederholte Strecken werden gewichtet gemittelt; Richtungswinkel und Winkel bleiben unverändert. Koordinaten sind nicht nötig.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Zenith angles are merged too, and levelled differences are kept.</source>
      <translation>Auch Zenitwinkel werden zusammengefasst; nivellierte Höhenunterschiede bleiben erhalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>The table above gives A 0.0000 and B 87.4315. The &lt;b&gt;spread&lt;/b&gt; shows how well the sets agree; the log warns where it is more than the precision allows.</source>
      <translation>Die Tabelle oben ergibt A 0,0000 und B 87,4315. Die &lt;b&gt;Streuung&lt;/b&gt; zeigt, wie gut die Sätze übereinstimmen; das Protokoll warnt, wo sie größer ist, als die Genauigkeit zulässt.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>The result is ready for &lt;i&gt;Adjust new points&lt;/i&gt; with the same angle unit. For incomplete sets, merging neglects correlations; adjusting the sets as they were read is rigorous.</source>
      <translation>Das Ergebnis kann mit derselben Winkeleinheit an &lt;i&gt;Neupunkte ausgleichen&lt;/i&gt; gehen. Bei unvollständigen Sätzen vernachlässigt das Vereinigen Korrelationen; streng ist die Ausgleichung der ursprünglichen Sätze.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Length unit</source>
      <translation>Längeneinheit</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>The unit of lengths that name none. They are not converted, but a precision such as 2 mm is.</source>
      <translation>Die Einheit der Längen ohne eigene Angabe. Sie werden nicht umgerechnet, wohl aber eine Genauigkeit wie 2 mm.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>metres</source>
      <translation>Meter</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>feet</source>
      <translation>Fuß</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Reduced sets</source>
      <translation>Satzmittel</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>An observation table with a row for each station and target.</source>
      <translation>Eine Beobachtungstabelle mit einer Zeile je Standpunkt und Ziel.</translation>
    </message>
    <message>
      <location filename="../algorithms/reduce_sets.py" />
      <source>Angles are in {angles}, their precisions and spreads in {small}. Lengths are in LENGTH_UNIT, unless the output's header names another.</source>
      <translation>Winkel stehen in {angles}, ihre Genauigkeiten und Streuungen in {small}. Längen stehen in LENGTH_UNIT, sofern die Kopfzeile der Ausgabe keine andere Einheit nennt.</translation>
    </message>
    <message>
      <location filename="../algorithms/window/dialogs.py" />
      <source>Plan the field work</source>
      <translation>Messung planen</translation>
    </message>
    <message>
      <location filename="../algorithms/window/dialogs.py" />
      <source>Read field books</source>
      <translation>Feldbücher einlesen</translation>
    </message>
    <message>
      <location filename="../algorithms/window/dialogs.py" />
      <source>Compute points</source>
      <translation>Punkte berechnen</translation>
    </message>
    <message>
      <location filename="../algorithms/window/dialogs.py" />
      <source>Check and compare</source>
      <translation>Prüfen und vergleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/window/groups.py" />
      <source>Run {number} · {title}</source>
      <translation>Lauf {number} · {title}</translation>
    </message>
    <message>
      <location filename="../algorithms/window/session.py" />
      <source>Batch of {total}: these rows need a look: {rows}. The log has them all.</source>
      <translation>Stapel von {total}: Diese Zeilen sind zu prüfen: {rows}. Das Protokoll enthält alle.</translation>
    </message>
    <message>
      <location filename="../algorithms/window/session.py" />
      <source>Batch of {total}: no fault was found.</source>
      <translation>Stapel von {total}: Kein Fehler gefunden.</translation>
    </message>
    <message>
      <location filename="../algorithms/window/session.py" />
      <source>Rows with a caution, such as an unchecked point: {rows}.</source>
      <translation>Zeilen mit einem Hinweis, etwa auf einen unkontrollierten Punkt: {rows}.</translation>
    </message>
    <message>
      <location filename="../algorithms/window/session.py" />
      <source>Row {number}, {title}: {verdict}</source>
      <translation>Zeile {number}, {title}: {verdict}</translation>
    </message>
    <message>
      <location filename="../algorithms/window/verdict.py" />
      <source>Open report</source>
      <translation>Bericht öffnen</translation>
    </message>
    <message>
      <location filename="../core/adjusting/control.py" />
      <source>The height of the check point {target} comes out {size} from the listed one.</source>
      <translation>Die Höhe des Kontrollpunkts {target} weicht um {size} von der angegebenen ab.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/control.py" />
      <source>The check point {target} comes out {size} from where it is listed.</source>
      <translation>Der Kontrollpunkt {target} ergibt sich {size} neben seinen Koordinaten.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/control.py" />
      <source>It moves no point. Check its listing, then the control and the sights to it.</source>
      <translation>Er verschiebt keinen Punkt. Prüfen Sie seine Angaben, dann die Festpunkte und die Visuren zu ihm.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>Numbers in the table were left aside, under {columns}. If they are observations, rename the column, or choose all columns of observations with DIRECTION_FIELD, AZIMUTH_FIELD, ANGLE_FIELD, DISTANCE_FIELD or SLOPE_DIST_FIELD.</source>
      <translation>Zahlen der Tabelle blieben ungenutzt, unter {columns}. Wenn es Beobachtungen sind, benennen Sie die Spalte um oder wählen Sie alle Beobachtungsspalten mit DIRECTION_FIELD, AZIMUTH_FIELD, ANGLE_FIELD, DISTANCE_FIELD oder SLOPE_DIST_FIELD.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>Too few observations fix {point}: it is named, but no value is given. Fill in its readings, or remove its rows.</source>
      <translation>Zu wenige Beobachtungen bestimmen {point}: Der Punkt ist genannt, aber ohne Messwert. Tragen Sie seine Ablesungen ein oder entfernen Sie seine Zeilen.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>Too few observations fix {point}: its net hangs on a single known point, {others}, and can turn about it. Tie the net to a second control point, or add an azimuth.</source>
      <translation>Zu wenige Beobachtungen bestimmen {point}: Sein Netz hängt an einem einzigen bekannten Punkt, {others}, und kann sich um ihn drehen. Schließen Sie das Netz an einen zweiten Festpunkt an oder ergänzen Sie einen Richtungswinkel.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>Two positions fit the observations of {point}: {0} and {1}. Add an observation to another point, or give an approximate position near the right one.</source>
      <translation>Zwei Lagen passen zu den Beobachtungen von {point}: {0} und {1}. Ergänzen Sie eine Beobachtung zu einem anderen Punkt oder geben Sie Näherungskoordinaten nahe der richtigen an.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>{point} cannot be computed: the directions read at {others} have no orientation, as none of their targets has a position. Add a sight from the station to a known point, in the same set, or an azimuth. If there is a backsight, check its spelling.</source>
      <translation>{point} kann nicht berechnet werden: Den auf {others} gemessenen Richtungen fehlt die Orientierung, da keines ihrer Ziele eine Lage hat. Ergänzen Sie im selben Satz eine Visur vom Standpunkt zu einem bekannten Punkt oder einen Richtungswinkel. Gibt es ein Anschlussziel, prüfen Sie dessen Schreibweise.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>Too few observations fix {point}: a position is known for {others}, but not for {unknown}. A station needs directions to three known points, or directions and distances to two. Add a sight, or check the spelling of the names.</source>
      <translation>Zu wenige Beobachtungen bestimmen {point}: Die Lage ist für {others} bekannt, nicht aber für {unknown}. Ein Standpunkt braucht Richtungen zu drei bekannten Punkten oder Richtungen und Strecken zu zweien. Ergänzen Sie eine Visur oder prüfen Sie die Schreibweise der Namen.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>Too few observations tie {point} and the new points joined to it to the known points ({others}): together they can still move. Add a distance or a sight to a known point, or check the spelling of the names.</source>
      <translation>Zu wenige Beobachtungen binden {point} und die mit ihm verbundenen Neupunkte an die bekannten Punkte ({others}): Gemeinsam können sie sich noch bewegen. Ergänzen Sie eine Strecke oder eine Visur zu einem bekannten Punkt oder prüfen Sie die Schreibweise der Namen.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>Too few observations fix {point} (sights with {others}). It needs two crossing rays from oriented stations, directions to three known points, or a distance with a ray. Add an observation, or check the spelling of the names.</source>
      <translation>Zu wenige Beobachtungen bestimmen {point} (Visuren mit {others}). Nötig sind zwei sich schneidende Strahlen von orientierten Standpunkten, Richtungen zu drei bekannten Punkten oder eine Strecke mit einem Strahl. Ergänzen Sie eine Beobachtung oder prüfen Sie die Schreibweise der Namen.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>{point} has bearings from {others} alone, and needs two that cross. Add one, or check the columns that tell the fixes apart.</source>
      <translation>{point} hat nur Peilungen von {others} und braucht zwei, die sich kreuzen. Fügen Sie eine hinzu, oder prüfen Sie die Spalten, die die Ortungen trennen.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>{point} only orients {others} by its azimuth, and needs no position for that. To fix it too, measure its distance or sight it from a second station.</source>
      <translation>{point} orientiert nur {others} durch seinen Richtungswinkel und braucht dafür keine Lage. Um auch ihn zu bestimmen, messen Sie seine Strecke oder zielen Sie ihn von einem zweiten Standpunkt an.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>{point} is not tied to any control point. Check that the names in the observations are spelled as in the control, or sight control points.</source>
      <translation>{point} ist an keinen Festpunkt angeschlossen. Prüfen Sie, ob die Namen in den Beobachtungen wie bei den Festpunkten geschrieben sind, oder zielen Sie Festpunkte an.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>{others} are coincident: they lie at the same position and count as one point for {point}. Correct their coordinates, or sight a further point.</source>
      <translation>{others} fallen zusammen: Sie haben dieselbe Lage und zählen für {point} als ein Punkt. Berichtigen Sie ihre Koordinaten oder zielen Sie einen weiteren Punkt an.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>{point} depends on {others}, which could not be computed.</source>
      <translation>{point} hängt von {others} ab, der nicht berechnet werden konnte.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>For {point}, no start position was found. Check that its net has the sights to tie it to the control, under the right names. If so, give approximate positions of its points (APPROXIMATE), or look for a gross error.</source>
      <translation>Für {point} wurde keine Näherungsposition gefunden. Prüfen Sie, ob die Visuren das Netz unter den richtigen Namen an die Festpunkte anschließen. Wenn ja, geben Sie Näherungskoordinaten seiner Punkte an (APPROXIMATE), oder suchen Sie einen groben Fehler.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>{point} lies on the dangerous circle through {others} (a line, if they are in one), where every position gives the same angles. Sight a target off that circle, measure a distance, or move the station.</source>
      <translation>{point} liegt auf dem gefährlichen Kreis durch {others} (einer Geraden, wenn sie auf einer liegen), wo jede Lage dieselben Winkel ergibt. Messen Sie ein Ziel abseits dieses Kreises an, messen Sie eine Strecke oder verlegen Sie den Standpunkt.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>The rays between {others} and {point} are parallel, or too nearly so to cross anywhere in particular. Add a ray from the side, or measure a distance.</source>
      <translation>Die Strahlen zwischen {others} und {point} sind parallel oder schneiden sich zu schleifend für einen eindeutigen Schnittpunkt. Ergänzen Sie einen Strahl von der Seite oder messen Sie eine Strecke.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>The bearings from {others} to {point} are parallel, or nearly so. Add a bearing from the side.</source>
      <translation>Die Peilungen von {others} nach {point} sind parallel oder fast parallel. Fügen Sie eine Peilung von der Seite hinzu.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>The rays between {others} and {point} do not meet: they part, and would cross only behind a station. Check the readings, their unit, the stations' names and which coordinate is east.</source>
      <translation>Die Strahlen zwischen {others} und {point} treffen sich nicht: Sie laufen auseinander und schnitten sich nur hinter einem Standpunkt. Prüfen Sie die Ablesungen, ihre Einheit, die Namen der Standpunkte und welche Koordinate nach Osten zählt.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>The bearings from {others} to {point} part, and would cross only behind an observer. Check them, their unit and the observers' positions.</source>
      <translation>Die Peilungen von {others} nach {point} laufen auseinander und würden sich erst hinter einem Beobachter kreuzen. Prüfen Sie die Peilungen, ihre Einheit und die Standorte.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>The circles of the distances from {others} to {point} do not meet, or only touch. Check the distances and names, or add a sight from the side.</source>
      <translation>Die Kreise der Strecken von {others} nach {point} schneiden sich nicht oder berühren sich nur. Prüfen Sie Strecken und Namen oder ergänzen Sie eine Visur von der Seite.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>The adjustment of {point} does not converge: its observations with {others} contradict each other. Look for a gross error or an exchanged name.</source>
      <translation>Die Ausgleichung von {point} konvergiert nicht: Die Beobachtungen mit {others} widersprechen sich. Suchen Sie nach einem groben Fehler oder einer Punktverwechslung.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>{point} has enough observations, but the figure that its net forms with {others} is too weak to fix it. Add a distance, or a sight to a known point on another side.</source>
      <translation>{point} hat genug Beobachtungen, doch die Figur, die sein Netz mit {others} bildet, ist zu schwach, um ihn zu bestimmen. Ergänzen Sie eine Strecke oder eine Visur zu einem bekannten Punkt auf einer anderen Seite.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>The observations of {point} with {others} do not meet in one clear position. Check the readings, their unit and sense, the names and which coordinate is east, or add a sight from another side.</source>
      <translation>Die Beobachtungen von {point} mit {others} ergeben keine eindeutige Lage. Prüfen Sie die Ablesungen, ihre Einheit und ihren Drehsinn, die Namen und welche Koordinate nach Osten zählt, oder fügen Sie eine Visur von einer anderen Seite hinzu.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>The bearings from {others} to {point} do not meet in one place. Check them, their unit and the observers' positions.</source>
      <translation>Die Peilungen von {others} nach {point} treffen sich nicht an einem Ort. Prüfen Sie sie, ihre Einheit und die Standorte der Beobachter.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>{point} is not tied to the first station, on which the local frame rests. Add sights between the two parts, or adjust this part by itself.</source>
      <translation>{point} ist nicht mit dem ersten Standpunkt verbunden, auf dem das örtliche System ruht. Ergänzen Sie Visuren zwischen beiden Teilen, oder gleichen Sie diesen Teil für sich aus.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>The control cannot place the free net of {point}: one point leaves it free to turn. Add a second control point that the net fixes, or an azimuth.</source>
      <translation>Die Festpunkte können das freie Netz von {point} nicht lagern: Um einen Punkt kann es sich drehen. Ergänzen Sie einen zweiten Festpunkt, den das Netz bestimmt, oder einen Richtungswinkel.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>The control cannot place the free net of {point}: one point gives it no scale. Add a second control point that the net fixes.</source>
      <translation>Die Festpunkte können das freie Netz von {point} nicht lagern: Ein Punkt gibt ihm keinen Maßstab. Ergänzen Sie einen zweiten Festpunkt, den das Netz bestimmt.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>The sights alone do not fix {point}, as a free net requires. Add distances or further sights, or hold the control fixed (CONTROL_MODEL).</source>
      <translation>Die Visuren allein bestimmen {point} nicht, wie es ein freies Netz verlangt. Ergänzen Sie Strecken oder weitere Visuren, oder halten Sie die Festpunkte fest (CONTROL_MODEL).</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>The control cannot place the free net of {point}: slope distances leave it free to tilt. Give it three datum points with heights that do not lie on one line.</source>
      <translation>Die Festpunkte können das freie Netz von {point} nicht lagern: Schrägstrecken lassen es kippen. Geben Sie ihm drei Datumspunkte mit Höhen, die nicht auf einer Geraden liegen.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>{point} has no height: its zenith angles have no distance, and no position gives one. Measure a distance, or fix the positions first.</source>
      <translation>{point} hat keine Höhe: Zu seinen Zenitwinkeln gibt es weder eine Strecke noch Lagekoordinaten. Messen Sie eine Strecke, oder bestimmen Sie zuerst die Lage.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>{point} has no height: no height difference ties it to a known height. Give one point of its net a height, or sight one that has.</source>
      <translation>{point} hat keine Höhe: Kein Höhenunterschied verbindet den Punkt mit einer bekannten Höhe. Geben Sie einem Punkt seines Netzes eine Höhe, oder zielen Sie einen mit Höhe an.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>Its slope distances do not fix {point}: without zenith angles it takes three or more, to points whose positions and heights are known. Add zenith angles, give the control heights, or give approximate positions with heights (APPROXIMATE).</source>
      <translation>Die Schrägstrecken bestimmen {point} nicht: Ohne Zenitwinkel braucht es drei oder mehr, zu Punkten mit bekannter Lage und Höhe. Ergänzen Sie Zenitwinkel, geben Sie den Festpunkten Höhen oder geben Sie Näherungskoordinaten mit Höhen an (APPROXIMATE).</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/reasons.py" />
      <source>Two positions fit the slope distances of {point}: {0}, at the height {2}, and {1}, at {3}. Add a zenith angle or a distance to a point off the plane of the others, or give an approximate position with a height near the right one (APPROXIMATE).</source>
      <translation>Zwei Lagen passen zu den Schrägstrecken von {point}: {0}, in der Höhe {2}, und {1}, in {3}. Ergänzen Sie einen Zenitwinkel oder eine Strecke zu einem Punkt außerhalb der Ebene der anderen, oder geben Sie Näherungskoordinaten mit Höhe nahe der richtigen an (APPROXIMATE).</translation>
    </message>
    <message>
      <location filename="../core/adjusting/failures/tracing.py" />
      <source>They would meet with east and north exchanged, as in books whose X is north.</source>
      <translation>Mit vertauschtem Rechts- und Hochwert ergäbe sich eine Lage, wie in Büchern, deren X nach Norden zeigt.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>the readings are in {unit}, not {chosen}</source>
      <translation>die Ablesungen in {unit} statt in {chosen} vorliegen</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>choose {unit} as the angle unit (ANGLE_UNIT)</source>
      <translation>wählen Sie {unit} als Winkeleinheit (ANGLE_UNIT)</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>the readings run counter-clockwise</source>
      <translation>die Ablesungen gegen den Uhrzeigersinn zählen</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>subtract each reading from a full turn</source>
      <translation>ziehen Sie jede Ablesung vom Vollkreis ab</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>the control's east and north are exchanged</source>
      <translation>Ost und Nord der Festpunkte vertauscht sind</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>the observers' east and north are exchanged</source>
      <translation>Ost und Nord der Standorte vertauscht sind</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>exchange the control's two coordinate columns, or use “Swap X and Y coordinates”</source>
      <translation>vertauschen Sie die beiden Koordinatenspalten der Festpunkte oder verwenden Sie „X- und Y-Koordinaten tauschen“</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>exchange the two coordinate columns</source>
      <translation>vertauschen Sie die beiden Koordinatenspalten</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>the azimuths were taken from the other end (reversed by half a turn)</source>
      <translation>die Richtungswinkel vom anderen Ende aus gemessen wurden (um einen Halbkreis gedreht)</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>the bearings were taken from the other end (reversed by half a turn)</source>
      <translation>die Peilungen vom anderen Ende aus genommen wurden (um einen Halbkreis gedreht)</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>exchange station and target of the azimuths</source>
      <translation>vertauschen Sie Standpunkt und Ziel der Richtungswinkel</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>read the other end of the needle</source>
      <translation>lesen Sie das andere Ende der Nadel ab</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>the distances are in feet, not metres</source>
      <translation>die Strecken in Fuß statt in Metern vorliegen</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>the distances are in metres, not feet</source>
      <translation>die Strecken in Metern statt in Fuß vorliegen</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>name the unit in the column's header, as in “distance [{unit}]”, and check the control's CRS</source>
      <translation>nennen Sie die Einheit im Spaltenkopf, etwa „distance [{unit}]“, und prüfen Sie das KBS der Festpunkte</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>The job fits far better if {conditions}: in a trial, {after} instead of {before}. If so, {remedies}.</source>
      <translation>Die Messung passt weit besser, wenn {conditions}: in einer Proberechnung {after} statt {before}. Trifft das zu, {remedies}.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>, or if </source>
      <translation> oder wenn </translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>; or </source>
      <translation>; oder </translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>1 failed point</source>
      <translation>1 Punkt ungelöst</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source>{count} failed points</source>
      <translation>{count} Punkte ungelöst</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/conventions.py" />
      <source> and </source>
      <translation> und </translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/numbering.py" />
      <source>All distances</source>
      <translation>Alle Strecken</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/numbering.py" />
      <source>All zenith angles</source>
      <translation>Alle Zenitwinkel</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/numbering.py" />
      <source>The distances from {stations}</source>
      <translation>Die Strecken von {stations}</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/numbering.py" />
      <source>The zenith angles from {stations}</source>
      <translation>Die Zenitwinkel von {stations}</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/numbering.py" />
      <source>Heights:</source>
      <translation>Höhen:</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/numbering.py" />
      <source>Check the instrument and target heights; a further known height would decide.</source>
      <translation>Prüfen Sie Instrumenten- und Zielhöhen; eine weitere bekannte Höhe würde entscheiden.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/numbering.py" />
      <source>A sight from {point} to a further control point{example} would decide.</source>
      <translation>Eine Visur von {point} zu einem weiteren Festpunkt{example} würde entscheiden.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/numbering.py" />
      <source>A bearing from a further place would decide.</source>
      <translation>Eine Peilung von einem weiteren Standort würde entscheiden.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/numbering.py" />
      <source>, such as {target},</source>
      <translation>, etwa {target},</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/numbering.py" />
      <source>Several faults together would move {point} out of its error ellipse.</source>
      <translation>Mehrere Fehler zusammen würden {point} aus seiner Fehlerellipse verschieben.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/numbering.py" />
      <source>See the findings.</source>
      <translation>Siehe die Befunde.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/numbering.py" />
      <source>{point} may be off by more than its error ellipse.</source>
      <translation>{point} kann um mehr als seine Fehlerellipse abweichen.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/numbering.py" />
      <source>Possible cause:</source>
      <translation>Mögliche Ursache:</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/numbering.py" />
      <source>Likely cause:</source>
      <translation>Wahrscheinliche Ursache:</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/numbering.py" />
      <source>Or:</source>
      <translation>Oder:</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/numbering.py" />
      <source>Finding {number} has {count} explanations that fit alike.</source>
      <translation>Befund {number} hat {count} Erklärungen, die gleich gut passen.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/numbering.py" />
      <source>It was left out.</source>
      <translation>Die Beobachtung wurde weggelassen.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/numbering.py" />
      <source>It would wreck the adjustment, and was left out.</source>
      <translation>Die Beobachtung würde die Ausgleichung zerstören und wurde weggelassen.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/numbering.py" />
      <source>That would wreck the adjustment, so the points were computed without this error.</source>
      <translation>Das würde die Ausgleichung zerstören; die Punkte sind deshalb ohne diesen Fehler berechnet.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Checking the field book, or observing these sights again, would decide.</source>
      <translation>Ein Blick ins Feldbuch oder eine neue Messung dieser Visuren würde entscheiden.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The {observation} was left out.</source>
      <translation>{observation} wurde ausgeschlossen.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The {observation} was left out: it is off by about {error}.</source>
      <translation>{observation} wurde ausgeschlossen: Der Wert weicht um etwa {error} ab.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>too long</source>
      <translation>zu lang</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>too short</source>
      <translation>zu kurz</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>too large</source>
      <translation>zu groß</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>too small</source>
      <translation>zu klein</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Check the centring of the instrument and of the target (CENTRING_SD).</source>
      <translation>Prüfen Sie die Zentrierung von Instrument und Ziel (CENTRING_SD).</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The {observation} is about {size} {too}.</source>
      <translation>{observation}: etwa {size} {too}.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Check the reading and the target's name, or observe it again.</source>
      <translation>Prüfen Sie die Ablesung und den Namen des Ziels, oder messen Sie neu.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Check the bearing and its fix.</source>
      <translation>Prüfen Sie die Peilung und ihre Ortung.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Check the reading and the target's name, observe it again, or leave it out.</source>
      <translation>Prüfen Sie die Ablesung und den Namen des Ziels, messen Sie nach oder lassen Sie die Beobachtung weg.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Check the bearing and its fix, or switch its row off (“use” 0).</source>
      <translation>Prüfen Sie die Peilung und ihre Ortung, oder schalten Sie ihre Zeile ab („use“ 0).</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The sight {station} → {target} ends {size} from {target}.</source>
      <translation>Die Visur {station} → {target} endet {size} neben {target}.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The sight {station} → {target} went to {other} instead.</source>
      <translation>Die Visur {station} → {target} ging stattdessen zu {other}.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Check the target's name, and that no two points share this number.</source>
      <translation>Prüfen Sie den Namen des Ziels, und ob zwei Punkte diese Nummer tragen.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>At {station}, the names {target} and {other} are exchanged.</source>
      <translation>Auf {station} sind die Namen {target} und {other} vertauscht.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Exchange them in the observations.</source>
      <translation>Tauschen Sie sie in den Beobachtungen.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The circle at {station} turned by about {size} before {target} was read.</source>
      <translation>Der Teilkreis auf {station} hat sich vor der Ablesung nach {target} um etwa {size} gedreht.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Put the later readings into a set of their own, or observe them again.</source>
      <translation>Stellen Sie die späteren Ablesungen in einen eigenen Satz, oder messen Sie sie neu.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Control point {target} is not where it is listed, by about {size}.</source>
      <translation>Der Festpunkt {target} liegt etwa {size} neben seinen Koordinaten.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The position of {target} is wrong by about {size}.</source>
      <translation>Der Standort von {target} ist um etwa {size} falsch.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Check its coordinates and which mark was sighted, or leave that point out.</source>
      <translation>Prüfen Sie seine Koordinaten und welche Marke angezielt wurde, oder lassen Sie den Punkt weg.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Check that observer's coordinates.</source>
      <translation>Prüfen Sie die Koordinaten dieses Beobachters.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The instrument stood about {size} beside {station}.</source>
      <translation>Das Instrument stand etwa {size} neben {station}.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The bearings of {station} were taken about {size} from its listed position.</source>
      <translation>Die Peilungen von {station} wurden etwa {size} neben dem angegebenen Standort genommen.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The instrument stood over {other}, {size} from {station}.</source>
      <translation>Das Instrument stand über {other}, {size} von {station} entfernt.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The bearings of {station} fit the place of {other}.</source>
      <translation>Die Peilungen von {station} passen zum Standort von {other}.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Check the station's name; or give this set-up a new name, as a free station.</source>
      <translation>Prüfen Sie den Namen des Standpunkts, oder geben Sie dieser Aufstellung als freier Stationierung einen neuen Namen.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>{distances} are {size} {too}, as ground distances are that are not reduced to this grid.</source>
      <translation>{distances} sind {size} {too}, so wie im Gelände gemessene Strecken, die nicht in diese Abbildung reduziert sind.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Set “Observed on” (OBSERVED_ON) to the ground.</source>
      <translation>Stellen Sie die Bezugsfläche der Beobachtungen (OBSERVED_ON) auf das Gelände.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>{distances} are about {size} {too}.</source>
      <translation>{distances} sind etwa {size} {too}.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Check the instrument's scale and weather correction, and “Observed on” (OBSERVED_ON); or have the scale fitted (FIT).</source>
      <translation>Prüfen Sie Maßstab und atmosphärische Korrektur des Instruments und die Bezugsfläche der Beobachtungen (OBSERVED_ON), oder lassen Sie den Maßstab mitbestimmen (FIT).</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Check the prism constant, or the zero of the tape; or have it fitted (FIT).</source>
      <translation>Prüfen Sie die Prismenkonstante oder den Nullpunkt des Messbands, oder lassen Sie die Konstante mitbestimmen (FIT).</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>{zeniths} are about {size} {too}: an index error.</source>
      <translation>{zeniths} sind etwa {size} {too}: ein Höhenindexfehler.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Correct the zenith angles by that much. Have the index adjusted, or observe in both faces.</source>
      <translation>Verbessern Sie die Zenitwinkel um diesen Betrag. Lassen Sie den Höhenindex justieren, oder messen Sie in zwei Lagen.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>{distances} are slope distances, given as horizontal ones.</source>
      <translation>{distances} sind Schrägstrecken, aber als Horizontalstrecken angegeben.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Put them into the column slope_dist.</source>
      <translation>Tragen Sie sie in die Spalte slope_dist ein.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The misfit is no more than ordinary work has: a pole centred to 3 mm, on control that is good to 10 mm.</source>
      <translation>Die Widersprüche sind nicht größer als bei gewöhnlicher Arbeit: ein auf 3 mm zentrierter Lotstab und Festpunkte, die auf 10 mm genau sind.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Set “Kind of work” (WORK) to tripod and pole, or state these errors yourself (CENTRING_SD, SETUP_H_SD, CONTROL_SD, CONTROL_H_SD).</source>
      <translation>Stellen Sie „Arbeitsweise“ (WORK) auf Stativ und Lotstab, oder geben Sie diese Fehler selbst an (CENTRING_SD, SETUP_H_SD, CONTROL_SD, CONTROL_H_SD).</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>No single fault accounts for the misfit, which is {factor} times what the stated precisions allow.</source>
      <translation>Kein einzelner Fehler erklärt die Widersprüche; sie sind {factor}-mal so groß, wie es die angegebenen Genauigkeiten erlauben.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Check the precisions of the observations and of the control, and the centring. If they are right, look for several faults.</source>
      <translation>Prüfen Sie die Genauigkeiten der Beobachtungen und der Festpunkte sowie die Zentrierung. Stimmen sie, so suchen Sie nach mehreren Fehlern.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Check the precision of the bearings (AZIMUTH_SD) and of the observers' positions (CONTROL_SD). If they are right, look for several wrong bearings.</source>
      <translation>Prüfen Sie die Genauigkeit der Peilungen (AZIMUTH_SD) und der Standorte (CONTROL_SD). Wenn sie stimmen, suchen Sie nach mehreren falschen Peilungen.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Correct it in the observations.</source>
      <translation>Berichtigen Sie sie in den Beobachtungen.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The known heights are in feet, and the observations in metres.</source>
      <translation>Die bekannten Höhen sind in Fuß angegeben, die Beobachtungen in Metern.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The height differences are in feet, and the known heights in metres.</source>
      <translation>Die Höhenunterschiede sind in Fuß angegeben, die bekannten Höhen in Metern.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The instrument and target heights are in feet, not metres.</source>
      <translation>Instrumenten- und Zielhöhen sind in Fuß angegeben, nicht in Metern.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Name the unit in the column's header, as in “height [ft]”.</source>
      <translation>Nennen Sie die Einheit im Spaltenkopf, etwa „height [ft]“.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Check that height and which mark was used, or leave it empty.</source>
      <translation>Prüfen Sie diese Höhe und welche Marke benutzt wurde, oder lassen Sie sie leer.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>That is the ratio of feet to metres: check the unit of this height.</source>
      <translation>Das ist das Verhältnis von Fuß zu Meter: Prüfen Sie die Einheit dieser Höhe.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The listed height of {target} is about {size} {too}.</source>
      <translation>Die angegebene Höhe von {target} ist etwa {size} {too}.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>From {station}, the pole was about {size} {too} than booked, from {target} to {other}.</source>
      <translation>Auf {station} war der Lotstab von {target} bis {other} etwa {size} {too} als notiert.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>higher</source>
      <translation>höher</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>lower</source>
      <translation>niedriger</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The instrument height at {station} is about {size} {too}.</source>
      <translation>Die Instrumentenhöhe auf {station} ist etwa {size} {too}.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The target height at {target} is about {size} {too}.</source>
      <translation>Die Zielhöhe auf {target} ist etwa {size} {too}.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The target height at {target}, from {station}, is about {size} {too}.</source>
      <translation>Die Zielhöhe auf {target}, von {station} aus, ist etwa {size} {too}.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Check its sign and the staff readings, or level it again.</source>
      <translation>Prüfen Sie das Vorzeichen und die Lattenablesungen, oder nivellieren Sie neu.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Its distance is in doubt too: check the zenith angle and the slope distance, then the target height.</source>
      <translation>Auch die Strecke dieser Visur ist zweifelhaft: Prüfen Sie Zenitwinkel und Schrägstrecke, dann die Zielhöhe.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Check the target height first: {height} would fit, where {booked} is booked. Then check the instrument height and the zenith angle.</source>
      <translation>Prüfen Sie zuerst die Zielhöhe: {height} würde passen, notiert ist {booked}. Prüfen Sie dann Instrumentenhöhe und Zenitwinkel.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Check the known heights first, then the zenith angle.</source>
      <translation>Prüfen Sie zuerst die bekannten Höhen, dann den Zenitwinkel.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>too high</source>
      <translation>zu hoch</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>too low</source>
      <translation>zu tief</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>All measured positions are about {size} {too} for the control.</source>
      <translation>Alle gemessenen Positionen liegen gegenüber den Festpunkten etwa {size} {too}.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>All measured positions lie about {size} beside the control.</source>
      <translation>Alle gemessenen Positionen sind gegenüber den Festpunkten um etwa {size} verschoben.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Check the base's coordinates, the transformation and the height of the pole.</source>
      <translation>Prüfen Sie die Koordinaten der Basis, die Transformation und die Stabhöhe.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The {observation} is off by about {size}.</source>
      <translation>{observation} weicht um etwa {size} ab.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>The {observation} is about {size} {too}. That is how a wrong antenna height looks.</source>
      <translation>{observation}: etwa {size} {too}. So sieht eine falsche Antennenhöhe aus.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>Check the antenna height, the names and the fix; observe it again, or leave it out.</source>
      <translation>Prüfen Sie die Antennenhöhe, die Namen und die Lösung; messen Sie erneut oder schließen Sie die Messung aus.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/sentences.py" />
      <source>That is twice its length: check whether its two ends are exchanged.</source>
      <translation>Das ist die doppelte Länge: Prüfen Sie, ob Anfangs- und Endpunkt vertauscht sind.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/verdicts.py" />
      <source>A fault in the positions or distances would move the height of {point}.</source>
      <translation>Ein Fehler in den Lagekoordinaten oder Strecken würde die Höhe von {point} verändern.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/verdicts.py" />
      <source>A fault that the heights show would move {point}.</source>
      <translation>Ein Fehler, den die Höhen zeigen, würde {point} verschieben.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/findings/verdicts.py" />
      <source>Nothing checks {point}. The sights to {other} would have, but that point failed.</source>
      <translation>Nichts kontrolliert {point}. Die Visuren nach {other} hätten es getan, doch dieser Punkt ließ sich nicht berechnen.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/free_nets.py" />
      <source>The datum is rough: {point} is listed {size} from here.</source>
      <translation>Das Datum ist grob: {point} weicht um {size} von seinen Angaben ab.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/free_nets.py" />
      <source>The net keeps its shape, but is placed on {points}, whose coordinates are in doubt.</source>
      <translation>Das Netz behält seine Form, ist aber auf {points} gelagert, deren Koordinaten zweifelhaft sind.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/setup/correlations.py" />
      <source>{count} values are correlated with each other; the limit is {limit}.</source>
      <translation>{count} Werte sind miteinander korreliert; die Grenze liegt bei {limit}.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/setup/correlations.py" />
      <source>The {observation} cannot be used: {reason}.</source>
      <translation>{observation} ist nicht verwendbar: {reason}.</translation>
    </message>
    <message>
      <location filename="../core/adjusting/setup/correlations.py" />
      <source>its covariance is impossible</source>
      <translation>die Kovarianz ist unmöglich</translation>
    </message>
    <message>
      <location filename="../core/adjusting/setup/rows.py" />
      <source>listed position of {target}</source>
      <translation>Angegebene Position von {target}</translation>
    </message>
    <message>
      <location filename="../core/adjusting/setup/stages.py" />
      <source>There are {count} observations; the limit is {limit}. Split the table.</source>
      <translation>Es sind {count} Beobachtungen; die Grenze liegt bei {limit}. Teilen Sie die Tabelle auf.</translation>
    </message>
    <message>
      <location filename="../core/base/text.py" />
      <source>{names} and {count} more</source>
      <translation>{names} und {count} weitere</translation>
    </message>
    <message>
      <location filename="../core/base/units.py" />
      <source>gon</source>
      <translation>Gon</translation>
    </message>
    <message>
      <location filename="../core/base/units.py" />
      <source>degrees</source>
      <translation>Grad</translation>
    </message>
    <message>
      <location filename="../core/base/units.py" />
      <source>packed degrees (DDD.MMSS)</source>
      <translation>Grad gepackt (DDD.MMSS)</translation>
    </message>
    <message>
      <location filename="../core/base/units.py" />
      <source>mil (6400)</source>
      <translation>Strich (6400)</translation>
    </message>
    <message>
      <location filename="../core/base/units.py" />
      <source>radians</source>
      <translation>Radiant</translation>
    </message>
    <message>
      <location filename="../core/base/units.py" />
      <source>“{text}” is no angular precision above zero. Write it like 1 mgon, 10 cc or 3".</source>
      <translation>„{text}“ ist keine Winkelgenauigkeit über null. Schreiben Sie etwa 1 mgon, 10 cc oder 3".</translation>
    </message>
    <message>
      <location filename="../core/base/units.py" />
      <source>“{text}” is not a length of zero or more. Write it like 5 mm or 0.005.</source>
      <translation>„{text}“ ist keine Länge von null oder mehr. Schreiben Sie etwa 5 mm oder 0,005.</translation>
    </message>
    <message>
      <location filename="../core/base/units.py" />
      <source>“{text}” is not a distance precision above zero. Write it like 2 mm + 2 ppm or 5 mm.</source>
      <translation>„{text}“ ist keine Streckengenauigkeit über null. Schreiben Sie etwa 2 mm + 2 ppm oder 5 mm.</translation>
    </message>
    <message>
      <location filename="../core/equations/groups.py" />
      <source>{count} observations tie new points into one group; the limit is {limit}. Split the survey into stages.</source>
      <translation>{count} Beobachtungen verbinden Neupunkte zu einer Gruppe; die Grenze liegt bei {limit}. Teilen Sie die Messung in Stufen auf.</translation>
    </message>
    <message>
      <location filename="../core/io/book/book.py" />
      <source>{name} in line {line} is {apart:.1f} mm from line {first}</source>
      <translation>{name} in Zeile {line} weicht um {apart:.1f} mm von Zeile {first} ab</translation>
    </message>
    <message>
      <location filename="../core/io/book/book.py" />
      <source>Vectors that do not join two points are left out: {}.</source>
      <translation>Basislinien, die nicht zwei Punkte verbinden, werden weggelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/book/book.py" />
      <source>For want of a CRS or a known base, these vectors yield to their positions: {}.</source>
      <translation>Mangels KBS oder bekannter Basis zählen statt dieser Basislinien ihre Positionen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/book/book.py" />
      <source>coordinates without a name</source>
      <translation>Koordinaten ohne Namen</translation>
    </message>
    <message>
      <location filename="../core/io/book/book.py" />
      <source>points without east and north</source>
      <translation>Punkte ohne Ost- und Nordwert</translation>
    </message>
    <message>
      <location filename="../core/io/book/book.py" />
      <source>A name that repeats keeps its first position: {}.</source>
      <translation>Ein mehrfach genannter Punkt behält seine erste Lage: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/book/book.py" />
      <source>coordinates that repeat exactly</source>
      <translation>exakt wiederholte Koordinaten</translation>
    </message>
    <message>
      <location filename="../core/io/book/book.py" />
      <source>These stations are marked as keyed in and taken as control, but were measured before: {}. Remove those that the instrument computed.</source>
      <translation>Diese Standpunkte sind als eingegeben markiert und gelten als Festpunkte, wurden aber zuvor gemessen: {}. Entfernen Sie die vom Instrument berechneten.</translation>
    </message>
    <message>
      <location filename="../core/io/book/book.py" />
      <source>A name that repeats keeps its first height: {}.</source>
      <translation>Ein wiederholter Name behält seine erste Höhe: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/book/book.py" />
      <source>Sights with no station record have a placeholder as their station: {}. Put in the true name, and check that they are from one set-up.</source>
      <translation>Visuren ohne Standpunktdatensatz haben einen Platzhalter als Standpunkt: {}. Tragen Sie den richtigen Namen ein und prüfen Sie, ob sie aus einer Aufstellung stammen.</translation>
    </message>
    <message>
      <location filename="../core/io/book/book.py" />
      <source>computed positions of control points</source>
      <translation>berechnete Lagen von Festpunkten</translation>
    </message>
    <message>
      <location filename="../core/io/book/book.py" />
      <source>The only known height is 0, at {}.</source>
      <translation>Die einzige bekannte Höhe ist 0, bei {}.</translation>
    </message>
    <message>
      <location filename="../core/io/book/book.py" />
      <source>A height of exactly 0 is taken as unknown: {}. If it is true, enter it.</source>
      <translation>Eine Höhe von genau 0 gilt als unbekannt: {}. Falls sie stimmt, tragen Sie sie ein.</translation>
    </message>
    <message>
      <location filename="../core/io/book/book.py" />
      <source>These sights bear their own station's name, which is numbered: {}. If the instrument had been moved, correct the station of the rows from there.</source>
      <translation>Diese Visuren tragen den Namen ihres eigenen Standpunkts, der deshalb nummeriert wird: {}. Falls das Instrument umgesetzt wurde, berichtigen Sie den Standpunkt der Zeilen von dort an.</translation>
    </message>
    <message>
      <location filename="../core/io/book/datum.py" />
      <source>keyed azimuths that orient nothing further</source>
      <translation>eingegebene Richtungswinkel, die nichts weiter orientieren</translation>
    </message>
    <message>
      <location filename="../core/io/book/datum.py" />
      <source>These stations are oriented by their keyed azimuth alone: {}.</source>
      <translation>Diese Standpunkte sind allein durch ihren eingegebenen Richtungswinkel orientiert: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/book/datum.py" />
      <source>The control is in another frame than the file's coordinates, so these stations are not held where the instrument put them: {}. Add them to it.</source>
      <translation>Die Festpunkte liegen in einem anderen System als die Koordinaten der Datei; diese Standpunkte werden daher nicht dort festgehalten, wo das Instrument sie hatte: {}. Nehmen Sie sie in die Festpunkte auf.</translation>
    </message>
    <message>
      <location filename="../core/io/book/datum.py" />
      <source>Nothing else fixes these stations, so they are held where the instrument put them, unchecked and as if without error: {}.</source>
      <translation>Nichts sonst bestimmt diese Standpunkte; sie werden daher unkontrolliert und als fehlerfrei dort festgehalten, wo das Instrument sie annahm: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/book/datum.py" />
      <source>Nothing else orients these stations, so they keep the orientation of the instrument's coordinates, unchecked: {}.</source>
      <translation>Nichts sonst orientiert diese Standpunkte; sie behalten daher unkontrolliert die Orientierung der Koordinaten des Instruments: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/book/datum.py" />
      <source>No known height reaches these stations, so they are held at the height that the instrument gave them: {}.</source>
      <translation>Keine bekannte Höhe erreicht diese Standpunkte; sie werden daher auf der Höhe festgehalten, die das Instrument ihnen gab: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/book/occupations.py" />
      <source>backsight records that no direction follows</source>
      <translation>Anschlussdatensätze, auf die keine Richtung folgt</translation>
    </message>
    <message>
      <location filename="../core/io/book/occupations.py" />
      <source>These shots were computed from an offset, and are weighted as if measured: {}.</source>
      <translation>Diese Visuren wurden aus einem Exzentrum berechnet und werden wie gemessene gewichtet: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/book/occupations.py" />
      <source>These stations were resected away from their listed place, which is not used: {}.</source>
      <translation>Die freie Stationierung dieser Standpunkte weicht von ihren gespeicherten Koordinaten ab, die nicht verwendet werden: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/book/occupations.py" />
      <source>A point that is stored again takes its last position: {}.</source>
      <translation>Ein erneut gespeicherter Punkt erhält seine letzte Lage: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/book/occupations.py" />
      <source>These points are renamed, since their name was later given to another: {}.</source>
      <translation>Diese Punkte werden umbenannt, da ihr Name später für einen anderen vergeben wurde: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/book/occupations.py" />
      <source>backsight records whose target is sighted too</source>
      <translation>Anschlussdatensätze, deren Ziel auch angemessen ist</translation>
    </message>
    <message>
      <location filename="../core/io/book/occupations.py" />
      <source>Backsight records without a circle reading are left out: {}.</source>
      <translation>Anschlussdatensätze ohne Kreisablesung werden ausgelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/book/occupations.py" />
      <source>No earlier sight went to these stations, and their backsight has no distance: {}. If the foresight was stored under another name, give it the station's.</source>
      <translation>Zu diesen Standpunkten führt keine frühere Visur, und ihr Rückblick hat keine Strecke: {}. Wurde der Vorblick unter einem anderen Namen gespeichert, geben Sie ihm den des Standpunkts.</translation>
    </message>
    <message>
      <location filename="../core/io/book/polar.py" />
      <source>The sights before and after the record of these free stations share one set: {}. If the instrument turned its circle there, give the later ones another set.</source>
      <translation>Die Visuren vor und nach dem Datensatz dieser freien Standpunkte bilden einen Satz: {}. Hat das Instrument dort den Teilkreis verstellt, geben Sie den späteren einen anderen Satz.</translation>
    </message>
    <message>
      <location filename="../core/io/book/polar.py" />
      <source>The circle seems to have been oriented at the record of these free stations, so the later sights have their own set: {}. If it was not, join the two sets.</source>
      <translation>Der Teilkreis wurde beim Datensatz dieser freien Standpunkte anscheinend orientiert; die späteren Visuren haben daher einen eigenen Satz: {}. Falls nicht, vereinigen Sie die beiden Sätze.</translation>
    </message>
    <message>
      <location filename="../core/io/book/rows.py" />
      <source>horizontal distances derived from a slope distance</source>
      <translation>aus einer Schrägstrecke abgeleitete Horizontalstrecken</translation>
    </message>
    <message>
      <location filename="../core/io/book/rows.py" />
      <source>sights without a reading</source>
      <translation>Visuren ohne Ablesung</translation>
    </message>
    <message>
      <location filename="../core/io/book/rows.py" />
      <source>Sights without a target, or to their station, are left out: {}.</source>
      <translation>Visuren ohne Ziel oder zum eigenen Standpunkt werden ausgelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/book/rows.py" />
      <source>Height differences without their zenith angle are left out: {}.</source>
      <translation>Höhenunterschiede ohne ihren Zenitwinkel werden weggelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/book/rows.py" />
      <source>height differences that the instrument computed</source>
      <translation>vom Instrument berechnete Höhenunterschiede</translation>
    </message>
    <message>
      <location filename="../core/io/book/rows.py" />
      <source>These sights have an instrument or target height of 30 m or more, so they give a position but no height: {}.</source>
      <translation>Diese Visuren haben eine Instrumenten- oder Zielhöhe von 30 m oder mehr und ergeben daher eine Lage, aber keine Höhe: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/book/rows.py" />
      <source>These stations have sights without an instrument height: {}.</source>
      <translation>Diese Standpunkte haben Visuren ohne Instrumentenhöhe: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/book/rows.py" />
      <source>These stations have sights without a target height: {}.</source>
      <translation>Diese Standpunkte haben Visuren ohne Zielhöhe: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/book/turning_points.py" />
      <source>Turning points are numbered anew in each line of levels, so those whose number recurs at another height are kept apart by their line in the file: {}. If some are one mark, give them one name.</source>
      <translation>Wechselpunkte werden in jeder Nivellementlinie neu nummeriert; solche, deren Nummer in anderer Höhe wiederkehrt, werden daher nach ihrer Zeile in der Datei unterschieden: {}. Sind einige derselbe Punkt, geben Sie ihnen denselben Namen.</translation>
    </message>
    <message>
      <location filename="../core/io/checks/agreement.py" />
      <source>The instrument computed it {difference} from this result.</source>
      <translation>Der Wert des Instruments weicht um {difference} von diesem Ergebnis ab.</translation>
    </message>
    <message>
      <location filename="../core/io/checks/agreement.py" />
      <source>Check its station, orientation, heights and units, and whether its name was used twice.</source>
      <translation>Prüfen Sie Standpunkt, Orientierung, Höhen und Einheiten, und ob der Name zweimal vergeben wurde.</translation>
    </message>
    <message>
      <location filename="../core/io/checks/agreement.py" />
      <source>The file holds none to compare.</source>
      <translation>Die Datei enthält keine zum Vergleich.</translation>
    </message>
    <message>
      <location filename="../core/io/checks/agreement.py" />
      <source>Points compared: {count}; median difference {median}, largest {largest}.</source>
      <translation>Verglichene Punkte: {count}; Median der Abweichungen {median}, größte {largest}.</translation>
    </message>
    <message>
      <location filename="../core/io/checks/agreement.py" />
      <source>The adjustment explains these differences.</source>
      <translation>Die Ausgleichung erklärt diese Abweichungen.</translation>
    </message>
    <message>
      <location filename="../core/io/checks/agreement.py" />
      <source>These differ by more than the adjustment explains, and are suspect: {names}.</source>
      <translation>Diese weichen stärker ab, als die Ausgleichung erklärt, und sind verdächtig: {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/checks/placeholders.py" />
      <source>A name that repeats takes the position that fits the sights: {}.</source>
      <translation>Ein mehrfach genannter Punkt erhält die Lage, die zu den Visuren passt: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/checks/placeholders.py" />
      <source>The file's coordinates of these points do not fit the sights and seem to be placeholders or left over, so they are not control: {}.</source>
      <translation>Die Koordinaten dieser Punkte in der Datei passen nicht zu den Visuren und scheinen Platzhalter oder veraltet zu sein; sie sind daher keine Festpunkte: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/checks/placeholders.py" />
      <source>These stations have the same coordinates, and no sight shows whether that is true: {}. If it is a placeholder, each one's points are in their own frame.</source>
      <translation>Diese Standpunkte haben dieselben Koordinaten, und keine Visur zeigt, ob das stimmt: {}. Ist es ein Platzhalter, liegen die Punkte jedes Standpunkts in einem eigenen System.</translation>
    </message>
    <message>
      <location filename="../core/io/checks/reused_names.py" />
      <source>A name that is used for different points is numbered: {}.</source>
      <translation>Ein Name, der für verschiedene Punkte verwendet wird, wird nummeriert: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/checks/shots.py" />
      <source>The instrument's coordinates have a scale of {ppm:+.0f} ppm against its distances. If that is the scale of a grid, choose its CRS.</source>
      <translation>Die Koordinaten des Instruments haben gegenüber seinen Strecken einen Maßstab von {ppm:+.0f} ppm. Ist das der Maßstab einer Abbildung, wählen Sie deren KBS.</translation>
    </message>
    <message>
      <location filename="../core/io/checks/shots.py" />
      <source>The instrument's coordinates differ from its distances by a constant of {length}. Check whether the file's distances hold the prism constant.</source>
      <translation>Die Koordinaten des Instruments weichen von seinen Strecken um eine Konstante von {length} ab. Prüfen Sie, ob die Strecken der Datei die Prismenkonstante enthalten.</translation>
    </message>
    <message>
      <location filename="../core/io/checks/stations.py" />
      <source>The instrument moved without a record, and the file does not show whether these sights were taken before or after: {}. Put in their station.</source>
      <translation>Das Instrument wurde ohne Datensatz umgesetzt, und die Datei zeigt nicht, ob diese Visuren davor oder danach gemessen wurden: {}. Tragen Sie ihren Standpunkt ein.</translation>
    </message>
    <message>
      <location filename="../core/io/checks/stations.py" />
      <source>The instrument's coordinates show that these sights were taken at another station than the file names, so they are moved there: {}.</source>
      <translation>Die Koordinaten des Instruments zeigen, dass diese Visuren auf einem anderen Standpunkt gemessen wurden, als die Datei nennt; sie werden dorthin verlegt: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/checks/stations.py" />
      <source>{lines} from {named} to {station}</source>
      <translation>{lines} von {named} nach {station}</translation>
    </message>
    <message>
      <location filename="../core/io/checks/stations.py" />
      <source>The instrument's coordinates show where these sights were taken: {}.</source>
      <translation>Die Koordinaten des Instruments zeigen, wo diese Visuren gemessen wurden: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/checks/stations.py" />
      <source>{lines} at {station}</source>
      <translation>{lines} auf {station}</translation>
    </message>
    <message>
      <location filename="../core/io/checks/stations.py" />
      <source>The file gives no instrument height for these sights, so it is taken from the heights that the instrument computed: {}.</source>
      <translation>Die Datei nennt für diese Visuren keine Instrumentenhöhe; sie wird daher den Höhen entnommen, die das Instrument berechnet hat: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/checks/stations.py" />
      <source>lines {first} to {last}</source>
      <translation>Zeilen {first} bis {last}</translation>
    </message>
    <message>
      <location filename="../core/io/checks/stations.py" />
      <source>line {line}</source>
      <translation>Zeile {line}</translation>
    </message>
    <message>
      <location filename="../core/io/export/gama.py" />
      <source>No zenith angle has a distance. Add distances, or positions.</source>
      <translation>Kein Zenitwinkel hat eine Strecke. Ergänzen Sie Strecken oder Lagekoordinaten.</translation>
    </message>
    <message>
      <location filename="../core/io/export/gama.py" />
      <source>Left out, because neither a distance nor positions give their length: {list}.</source>
      <translation>Weggelassen, weil weder eine Strecke noch die Lage ihre Länge ergibt: {list}.</translation>
    </message>
    <message>
      <location filename="../core/io/export/gama.py" />
      <source>Gama scales all precisions by one sigma0, and Neupunkt each independent group by its own. The two agree only where the survey is one group.</source>
      <translation>Gama skaliert alle Genauigkeiten mit einem Sigma0, Neupunkt jede unabhängige Gruppe mit ihrem eigenen. Beide stimmen nur überein, wenn die Messung eine einzige Gruppe ist.</translation>
    </message>
    <message>
      <location filename="../core/io/export/gama.py" />
      <source>Repeated sights share their centring error, but Gama gives each its own. Its precisions will be better than Neupunkt's.</source>
      <translation>Wiederholte Visuren haben denselben Zentrierfehler, Gama gibt aber jeder ihren eigenen. Seine Genauigkeiten fallen besser aus als die von Neupunkt.</translation>
    </message>
    <message>
      <location filename="../core/io/export/gama.py" />
      <source>Gama cannot take control characters or repeated blanks in a name, so they are spelled out: {names}.</source>
      <translation>Gama erlaubt in Namen keine Steuerzeichen oder mehrfachen Leerzeichen; sie werden daher umschrieben: {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/export/gama.py" />
      <source>Written by Neupunkt. x is north and y is east; the unit of length is {unit} m.</source>
      <translation>Geschrieben von Neupunkt. x ist Nord und y ist Ost; die Längeneinheit ist {unit} m.</translation>
    </message>
    <message>
      <location filename="../core/io/export/gama.py" />
      <source>Written by Neupunkt. x is south and y is west; the unit of length is {unit} m.</source>
      <translation>Geschrieben von Neupunkt. x zeigt nach Süden und y nach Westen; die Längeneinheit ist {unit} m.</translation>
    </message>
    <message>
      <location filename="../core/io/export/gama.py" />
      <source>The centring error is missing from {count} observations whose length is unknown, such as the {observation}. Give approximate positions for their points.</source>
      <translation>Der Zentrierfehler fehlt bei {count} Beobachtungen unbekannter Länge, etwa bei {observation}. Geben Sie Näherungskoordinaten für ihre Punkte an.</translation>
    </message>
    <message>
      <location filename="../core/io/export/gama_points.py" />
      <source>Uncertain control is written as fixed ({count} points). Gama cannot propagate its errors, so compare Gama's point errors with sd_obs, not with sd_point.</source>
      <translation>Unsichere Festpunkte werden als fest geschrieben (Anzahl: {count}). Gama kann ihre Fehler nicht fortpflanzen; vergleichen Sie Gamas Punktlagefehler daher mit sd_obs, nicht mit sd_point.</translation>
    </message>
    <message>
      <location filename="../core/io/export/gama_points.py" />
      <source>Uncertain heights are written as fixed ({count}). Gama takes them as exact.</source>
      <translation>Unsichere Höhen werden als fest geschrieben ({count}). Gama nimmt sie als fehlerfrei an.</translation>
    </message>
    <message>
      <location filename="../core/io/job/datum.py" />
      <source>The job's other files fix these points, so a field book's coordinates are not control: {}. To hold one, give it the role “fixed” in the control.</source>
      <translation>Die anderen Dateien des Auftrags bestimmen diese Punkte, daher gelten die Koordinaten eines Feldbuchs nicht als Festpunkte: {}. Um einen festzuhalten, geben Sie ihm bei den Festpunkten die Rolle „fixed“.</translation>
    </message>
    <message>
      <location filename="../core/io/job/files.py" />
      <source>the rows above have another unit. Split the file.</source>
      <translation>die Zeilen darüber haben eine andere Einheit. Teilen Sie die Datei.</translation>
    </message>
    <message>
      <location filename="../core/io/job/joining.py" />
      <source>These turning points have a name that another file uses too, and are kept apart: {}. If one is the same mark, give it a code in the row in which it is the target.</source>
      <translation>Diese Wechselpunkte haben einen Namen, den auch eine andere Datei verwendet, und werden getrennt gehalten: {}. Ist einer derselbe Punkt, geben Sie ihm einen Code in der Zeile, in der er Ziel ist.</translation>
    </message>
    <message>
      <location filename="../core/io/job/joining.py" />
      <source>“{column}” is no angle in “{unit}”. Correct one of the two cells.</source>
      <translation>„{column}“ ist kein Winkel in „{unit}“. Berichtigen Sie eine der beiden Zellen.</translation>
    </message>
    <message>
      <location filename="../core/io/job/joining.py" />
      <source>{name} is listed with different values in {first} and in {second}. Remove or rename one of the two. If a rover measured them, add a column “solution” to its list.</source>
      <translation>{name} steht mit verschiedenen Werten in {first} und in {second}. Entfernen Sie einen der beiden Einträge, oder benennen Sie ihn um. Hat ein Rover sie gemessen, geben Sie seiner Liste eine Spalte „Lösung“.</translation>
    </message>
    <message>
      <location filename="../core/io/job/joining.py" />
      <source>control, row {row}</source>
      <translation>control, Zeile {row}</translation>
    </message>
    <message>
      <location filename="../core/io/job/joining.py" />
      <source>{file}, line {line}</source>
      <translation>{file}, Zeile {line}</translation>
    </message>
    <message>
      <location filename="../core/io/job/merging.py" />
      <source>{file} was added to the job, taken for: {kind}.</source>
      <translation>{file} wurde dem Auftrag hinzugefügt, erkannt als: {kind}.</translation>
    </message>
    <message>
      <location filename="../core/io/job/merging.py" />
      <source>{name} is a later export of {file}. Rows that it adds: {count}.</source>
      <translation>{name} ist ein späterer Export von {file}. Neue Zeilen: {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/job/merging.py" />
      <source>{name} has other values than the job's {file} in the lines {lines}. They were taken, but not into cells that you have edited.</source>
      <translation>{name} hat in den Zeilen {lines} andere Werte als {file} im Auftrag. Sie wurden übernommen, aber nicht in Zellen, die Sie geändert haben.</translation>
    </message>
    <message>
      <location filename="../core/io/job/merging.py" />
      <source>{name} lacks the lines {lines} of the job's {file}. They stay in use; switch them off if they are wrong.</source>
      <translation>In {name} fehlen die Zeilen {lines} von {file} im Auftrag. Sie werden weiter verwendet; schalten Sie sie aus, wenn sie falsch sind.</translation>
    </message>
    <message>
      <location filename="../core/io/job/remedies.py" />
      <source>Use {name} only as a check</source>
      <translation>{name} nur zur Kontrolle verwenden</translation>
    </message>
    <message>
      <location filename="../core/io/job/remedies.py" />
      <source>Rename {name} to {other}</source>
      <translation>{name} in {other} umbenennen</translation>
    </message>
    <message>
      <location filename="../core/io/job/remedies.py" />
      <source>Exchange {name} and {other}</source>
      <translation>{name} und {other} vertauschen</translation>
    </message>
    <message>
      <location filename="../core/io/job/remedies.py" />
      <source>Begin a new set at {name}</source>
      <translation>Bei {name} einen neuen Satz beginnen</translation>
    </message>
    <message>
      <location filename="../core/io/job/remedies.py" />
      <source>Correct the target height</source>
      <translation>Zielhöhe berichtigen</translation>
    </message>
    <message>
      <location filename="../core/io/job/remedies.py" />
      <source>Correct the instrument height</source>
      <translation>Instrumentenhöhe berichtigen</translation>
    </message>
    <message>
      <location filename="../core/io/job/remedies.py" />
      <source>Leave it out</source>
      <translation>Weglassen</translation>
    </message>
    <message>
      <location filename="../core/io/job/stored.py" />
      <source>a later export of {file}</source>
      <translation>ein späterer Export von {file}</translation>
    </message>
    <message>
      <location filename="../core/io/job/stored.py" />
      <source>{source} holds no job: a package of version 0.2, or of another algorithm, has neither control nor settings. Start from the field book, with a new package.</source>
      <translation>{source} enthält keinen Auftrag: Ein Paket der Version 0.2 oder eines anderen Algorithmus hat weder Festpunkte noch Einstellungen. Beginnen Sie mit dem Feldbuch und einem neuen Paket.</translation>
    </message>
    <message>
      <location filename="../core/io/job/stored.py" />
      <source>{source} was written by a later Neupunkt. Update the plugin to open it.</source>
      <translation>{source} wurde von einem neueren Neupunkt geschrieben. Aktualisieren Sie die Erweiterung, um es zu öffnen.</translation>
    </message>
    <message>
      <location filename="../core/io/job/stored.py" />
      <source>{source} cannot be read as a job: {reason}.</source>
      <translation>{source} lässt sich nicht als Auftrag lesen: {reason}.</translation>
    </message>
    <message>
      <location filename="../core/io/job/tables.py" />
      <source>“{column}” must be a number, but is “{cell}”. Correct the cell, or empty it.</source>
      <translation>„{column}“ muss eine Zahl sein, ist aber „{cell}“. Berichtigen oder leeren Sie die Zelle.</translation>
    </message>
    <message>
      <location filename="../core/io/job/tables.py" />
      <source>{source}, row {row}: {reason}</source>
      <translation>{source}, Zeile {row}: {reason}</translation>
    </message>
    <message>
      <location filename="../core/io/readers/field_book.py" />
      <source>The file gives no control. The adjustment needs it from another layer.</source>
      <translation>Die Datei enthält keine Festpunkte. Die Ausgleichung braucht sie aus einem anderen Layer.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/field_book.py" />
      <source>{source} is in an unknown format. Export the job in one of these: {formats}. A table needs no import: adjust it as it is.</source>
      <translation>{source} hat ein unbekanntes Format. Exportieren Sie die Messung in einem dieser Formate: {formats}. Eine Tabelle braucht keinen Import: Gleichen Sie sie direkt aus.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/field_book.py" />
      <source>{source} holds neither sights nor coordinates. Export the job's measurements.</source>
      <translation>{source} enthält weder Visuren noch Koordinaten. Exportieren Sie die Messungen des Auftrags.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/field_book.py" />
      <source>{source}: {format}, in {units}. Sights: {sights}; sets: {sets}; control points: {control}; approximate positions: {approximate}.</source>
      <translation>{source}: {format}, in {units}. Visuren: {sights}; Sätze: {sets}; Festpunkte: {control}; Näherungskoordinaten: {approximate}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/field_book.py" />
      <source>GNSS vectors: {vectors}; positions: {positions}.</source>
      <translation>GNSS-Basislinien: {vectors}; Positionen: {positions}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/field_book.py" />
      <source>Known heights: {count}.</source>
      <translation>Bekannte Höhen: {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/field_book.py" />
      <source>Points with computed coordinates but no sight are left out: {}.</source>
      <translation>Punkte mit berechneten Koordinaten, aber ohne Visur werden ausgelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/field_book.py" />
      <source>{source} is larger than {limit} MB. Split it into separate jobs.</source>
      <translation>{source} ist größer als {limit} MB. Teilen Sie die Datei in mehrere Messungen auf.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/field_book.py" />
      <source>Skipped, by kind: {kinds}.</source>
      <translation>Übersprungen, nach Art: {kinds}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/field_book.py" />
      <source>A foot is taken as {} m.</source>
      <translation>Ein Fuß wird als {} m angenommen.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/field_book.py" />
      <source>{source} is not Unicode and was read as {encoding}, in which its names match.</source>
      <translation>{source} ist nicht in Unicode und wurde als {encoding} gelesen, weil so die Namen übereinstimmen.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/field_book.py" />
      <source>These names are read as Windows-1252: {}. If they are wrong, save it as UTF-8.</source>
      <translation>Diese Namen werden als Windows-1252 gelesen: {}. Sind sie falsch, speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/field_book.py" />
      <source>The file holds coordinates alone and no sights, so there are no rows.</source>
      <translation>Die Datei enthält nur Koordinaten und keine Visuren, daher gibt es keine Zeilen.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gama/points.py" />
      <source>These fixed points have no coordinates, so they are new: {}.</source>
      <translation>Diese festen Punkte haben keine Koordinaten und sind daher Neupunkte: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gama/points.py" />
      <source>These fixed heights have no value, so they are sought: {}.</source>
      <translation>Diese festen Höhen haben keinen Wert und werden daher gesucht: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gama/points.py" />
      <source>Observed heights of points that already have one are left out: {}.</source>
      <translation>Beobachtete Höhen von Punkten, die schon eine haben, werden weggelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gama/points.py" />
      <source>The control is weighted. Gama adjusts it by its weights (CONTROL_MODEL 1).</source>
      <translation>Die Festpunkte sind gewichtet. Gama gleicht sie gewichtet aus (CONTROL_MODEL 1).</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gama/points.py" />
      <source>This is a free net, and its constrained points are the control. To adjust it as Gama does, set CONTROL_MODEL to 2.</source>
      <translation>Dies ist ein freies Netz, und seine Datumspunkte sind die Festpunkte. Um es wie Gama auszugleichen, setzen Sie CONTROL_MODEL auf 2.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gama/reader.py" />
      <source>&lt;{tag}&gt; is an unknown format of XML. Export gama-local or JobXML.</source>
      <translation>&lt;{tag}&gt; ist ein unbekanntes XML-Format. Exportieren Sie gama-local oder JobXML.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gama/reader.py" />
      <source>Elements that Gama does not know are left out: {}.</source>
      <translation>Elemente, die Gama nicht kennt, werden weggelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gama/reader.py" />
      <source>the covariance matrix does not fit its observations. Correct it.</source>
      <translation>Die Kovarianzmatrix passt nicht zu ihren Beobachtungen. Berichtigen Sie sie.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gama/reader.py" />
      <source>“axes-xy” or “angles” has a value that Gama does not know. Correct it.</source>
      <translation>„axes-xy“ oder „angles“ hat einen Wert, den Gama nicht kennt. Berichtigen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gama/reader.py" />
      <source>Axes “{axes}” and {angles} angles are taken to east, north and clockwise.</source>
      <translation>Die Achsen „{axes}“ und die Winkelzählung „{angles}“ werden auf Ost, Nord und Uhrzeigersinn umgestellt.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gama/reader.py" />
      <source>“{key}” is missing. Add it.</source>
      <translation>„{key}“ fehlt. Ergänzen Sie die Angabe.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gama/reader.py" />
      <source>As in Gama, the antenna heights of these vectors are not applied: {}.</source>
      <translation>Wie in Gama werden die Antennenhöhen dieser Vektoren nicht angebracht: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gama/reader.py" />
      <source>Distances of zero, or shorter than their heights, are left out: {}.</source>
      <translation>Strecken, die null oder kürzer als ihre Höhen sind, werden weggelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/geodimeter.py" />
      <source>lines without a label</source>
      <translation>Zeilen ohne Label</translation>
    </message>
    <message>
      <location filename="../core/io/readers/geodimeter.py" />
      <source>values with label {label}</source>
      <translation>Werte mit Label {label}</translation>
    </message>
    <message>
      <location filename="../core/io/readers/geodimeter.py" />
      <source>means of two faces</source>
      <translation>Mittel aus zwei Lagen</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/level.py" />
      <source>records of a line's closing</source>
      <translation>Datensätze eines Linienabschlusses</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/level.py" />
      <source>code blocks</source>
      <translation>Codeblöcke</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/level.py" />
      <source>heights beside a staff reading</source>
      <translation>Höhen neben einer Lattenablesung</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/level.py" />
      <source>Staff readings without value or name are left out: {}.</source>
      <translation>Lattenablesungen ohne Wert oder Namen werden weggelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/level.py" />
      <source>staff readings that were taken again</source>
      <translation>Lattenablesungen, die wiederholt wurden</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/level.py" />
      <source>Staff readings that lack their back or fore reading are left out: {}.</source>
      <translation>Lattenablesungen, denen der Rück- oder Vorblick fehlt, werden weggelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/level.py" />
      <source>start heights of points that were levelled before</source>
      <translation>Starthöhen zuvor nivellierter Punkte</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/level.py" />
      <source>The level's own heights do not follow from these staff readings: {}. The readings are used. Check whether a set-up is missing or was repeated there.</source>
      <translation>Die Höhen des Nivelliers folgen nicht aus diesen Lattenablesungen: {}. Die Ablesungen werden verwendet. Prüfen Sie, ob dort eine Aufstellung fehlt oder wiederholt wurde.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/level.py" />
      <source>line {line} by {apart:.2f} mm</source>
      <translation>Zeile {line} um {apart:.2f} mm</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/level.py" />
      <source>statistics of repeated readings</source>
      <translation>Statistiken wiederholter Ablesungen</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/level.py" />
      <source>running sums of a line of levels</source>
      <translation>laufende Summen einer Nivellementlinie</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/level.py" />
      <source>These points start with the same height: {}. If it is a dummy, remove it from the control.</source>
      <translation>Diese Punkte beginnen mit derselben Höhe: {}. Ist sie ein Platzhalter, entfernen Sie sie aus den Festpunkten.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/reader.py" />
      <source>A code block is taken for the shot before it.</source>
      <translation>Ein Codeblock gilt für die Messung davor.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/reader.py" />
      <source>A code block is taken for the shot after it.</source>
      <translation>Ein Codeblock gilt für die Messung danach.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/reader.py" />
      <source>distance meter settings</source>
      <translation>Einstellungen des Distanzmessers</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/reader.py" />
      <source>orientations that the instrument computed</source>
      <translation>vom Instrument berechnete Orientierungen</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/reader.py" />
      <source>Beside stations with coordinates, the codes 2 and 21 also open these: {}. If one is a feature code, remove its line.</source>
      <translation>Neben Standpunkten mit Koordinaten eröffnen die Codes 2 und 21 auch diese: {}. Ist einer ein Objektcode, entfernen Sie seine Zeile.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/reader.py" />
      <source>The file opens its stations by their coordinates, so the codes 2 and 21 open none: {}. If one is a station, correct the station of the rows after it.</source>
      <translation>Die Datei eröffnet ihre Standpunkte mit Koordinaten, daher eröffnen die Codes 2 und 21 keinen: {}. Ist einer ein Standpunkt, berichtigen Sie den Standpunkt der Zeilen danach.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/reader.py" />
      <source>Word 43 of a station's code block is taken as instrument height.</source>
      <translation>Wort 43 im Codeblock eines Standpunkts gilt als Instrumentenhöhe.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/reader.py" />
      <source>The instrument height changes without a station record: {}. If the instrument was moved, correct the station and set of the rows from there.</source>
      <translation>Die Instrumentenhöhe ändert sich ohne Standpunktdatensatz: {}. Wurde das Instrument umgesetzt, berichtigen Sie Standpunkt und Satz der Zeilen ab dort.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/reader.py" />
      <source>Word 25 is added to the directions that fixed these free stations: {}.</source>
      <translation>Wort 25 wird zu den Richtungen addiert, die diese freien Standpunkte bestimmt haben: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/reader.py" />
      <source>These free stations take the sights above their record: {}.</source>
      <translation>Diese freien Standpunkte erhalten die Visuren vor ihrem Datensatz: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/reader.py" />
      <source>The file does not show whether sights above the record of these free stations were taken there: {}. They are left with the station before; check the rows.</source>
      <translation>Die Datei zeigt nicht, ob die Visuren vor dem Datensatz dieser freien Standpunkte dort gemessen wurden: {}. Sie bleiben beim vorigen Standpunkt; prüfen Sie die Zeilen.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/words.py" />
      <source>remarks</source>
      <translation>Bemerkungen</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/words.py" />
      <source>words {index}</source>
      <translation>Wörter {index}</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gsi/words.py" />
      <source>the word “{word}” holds no number. Correct it, or remove the line.</source>
      <translation>Das Wort „{word}“ enthält keine Zahl. Berichtigen Sie es oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gts7.py" />
      <source>XYZ is read as north, east, height.</source>
      <translation>XYZ wird als Hochwert, Rechtswert, Höhe gelesen.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gts7.py" />
      <source>XYZ is read as east, north, height.</source>
      <translation>XYZ wird als Rechtswert, Hochwert, Höhe gelesen.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/gts7.py" />
      <source>No backsight confirms the order of the coordinates. If north comes first, choose that as the file's order.</source>
      <translation>Kein Anschluss bestätigt die Reihenfolge der Koordinaten. Steht der Hochwert zuerst, wählen Sie das als Reihenfolge der Datei.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/jobxml.py" />
      <source>the {kind} “{key}” is missing. Export the whole job.</source>
      <translation>der {kind} „{key}“ fehlt. Exportieren Sie den ganzen Job.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/jobxml.py" />
      <source>deleted records</source>
      <translation>gelöschte Datensätze</translation>
    </message>
    <message>
      <location filename="../core/io/readers/jobxml.py" />
      <source>means of sights</source>
      <translation>Mittel von Visuren</translation>
    </message>
    <message>
      <location filename="../core/io/readers/jobxml.py" />
      <source>The job's axes or azimuths do not count from north and east ({}). They are read as if they did: check the result against known points.</source>
      <translation>Achsen oder Richtungswinkel des Jobs zählen nicht nach Nord und Ost ({}). Sie werden gelesen, als täten sie es: Prüfen Sie das Ergebnis an bekannten Punkten.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/jobxml.py" />
      <source>reduced points that repeat the field book's</source>
      <translation>reduzierte Punkte, die die des Feldbuchs wiederholen</translation>
    </message>
    <message>
      <location filename="../core/io/readers/jobxml.py" />
      <source>points that one of the class Control outranks</source>
      <translation>Punkte, denen einer der Klasse Control vorgeht</translation>
    </message>
    <message>
      <location filename="../core/io/readers/jobxml.py" />
      <source>The job does not apply its ppm to the raw distances at {}.</source>
      <translation>Der Job bringt seine ppm nicht an den Rohstrecken an, auf {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/m5.py" />
      <source>Lines that the instrument marked as faulty are left out: {}.</source>
      <translation>Vom Instrument als fehlerhaft markierte Zeilen werden ausgelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/m5.py" />
      <source>lines of text and settings</source>
      <translation>Text- und Einstellungszeilen</translation>
    </message>
    <message>
      <location filename="../core/io/readers/m5.py" />
      <source>design values of a stake-out</source>
      <translation>Sollwerte einer Absteckung</translation>
    </message>
    <message>
      <location filename="../core/io/readers/m5.py" />
      <source>Measurements without a direction are left out: {}.</source>
      <translation>Messungen ohne Richtung werden ausgelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/m5.py" />
      <source>lines with neither a direction nor coordinates</source>
      <translation>Zeilen ohne Richtung und ohne Koordinaten</translation>
    </message>
    <message>
      <location filename="../core/io/readers/m5.py" />
      <source>station heights that the instrument computed</source>
      <translation>vom Instrument berechnete Standpunkthöhen</translation>
    </message>
    <message>
      <location filename="../core/io/readers/m5.py" />
      <source>The orientation Om is added to the stationing's directions, in {}.</source>
      <translation>Die Orientierung Om wird zu den Richtungen der Stationierung addiert, in {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/m5.py" />
      <source>{east} is taken as east, {north} as north.</source>
      <translation>{east} gilt als Ost, {north} als Nord.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/nikon.py" />
      <source>notes</source>
      <translation>Notizen</translation>
    </message>
    <message>
      <location filename="../core/io/readers/nikon.py" />
      <source>The header calls the readings azimuths, but the backsight's reading is not its azimuth in {}. The reading is used: check the orientation.</source>
      <translation>Laut Dateikopf sind die Ablesungen Richtungswinkel, doch in {} weicht die Ablesung zum Anschluss von dessen Richtungswinkel ab. Die Ablesung wird verwendet: Prüfen Sie die Orientierung.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/nikon.py" />
      <source>The header counts the readings from the backsight, but its reading is not zero in {}. Zero is used: check the orientation.</source>
      <translation>Laut Dateikopf zählen die Ablesungen ab dem Anschlusspunkt, doch dessen Ablesung ist nicht null in {}. Verwendet wird null: Prüfen Sie die Orientierung.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/nikon.py" />
      <source>The file has no “Zero VA”, so zenith angles are assumed.</source>
      <translation>Die Datei enthält kein „Zero VA“, daher werden Zenitwinkel angenommen.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/nikon.py" />
      <source>Backsights are turned to the reading in their station record: {}.</source>
      <translation>Anschlussvisuren werden auf die Ablesung in ihrem Standpunktdatensatz gedreht: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/nikon.py" />
      <source>sights to a backsight without a name</source>
      <translation>Visuren zu einem Anschlusspunkt ohne Namen</translation>
    </message>
    <message>
      <location filename="../core/io/readers/rw5/gnss.py" />
      <source>The rover had no fixed solution at these points: {}.</source>
      <translation>Der Rover hatte an diesen Punkten keine Fixed-Lösung: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/rw5/gnss.py" />
      <source>The positions do not follow from these bases and their vectors, as after a localisation, so the bases are not control: {}.</source>
      <translation>Die Positionen folgen nicht aus diesen Basisstationen und ihren Basislinien, wie nach einer lokalen Anpassung; die Basisstationen sind daher keine Festpunkte: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/rw5/gnss.py" />
      <source>GNSS records with neither grid coordinates nor a vector are left out: {}.</source>
      <translation>GNSS-Datensätze ohne Gitterkoordinaten und ohne Basislinie werden weggelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/rw5/points.py" />
      <source>Set-ups rest on deleted points, which are kept under new names: {}.</source>
      <translation>Aufstellungen beruhen auf gelöschten Punkten, die unter neuen Namen erhalten bleiben: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/rw5/points.py" />
      <source>records of deleted points</source>
      <translation>Datensätze gelöschter Punkte</translation>
    </message>
    <message>
      <location filename="../core/io/readers/rw5/points.py" />
      <source>Resections that name no new station are left out: {}.</source>
      <translation>Freie Stationierungen, die keinen neuen Standpunkt nennen, werden ausgelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/rw5/reader.py" />
      <source>The file ends within {}. Check that its last number is whole.</source>
      <translation>Die Datei endet in {}. Prüfen Sie, ob die letzte Zahl vollständig ist.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/rw5/reader.py" />
      <source>Sights with a negative zenith angle are left out: {}.</source>
      <translation>Visuren mit negativem Zenitwinkel werden ausgelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/rw5/reader.py" />
      <source>The file's EDM offset is not applied: {}.</source>
      <translation>Der EDM-Versatz der Datei wird nicht angebracht: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/rw5/reader.py" />
      <source>Without a backsight record, the last station is taken to read zero: {}.</source>
      <translation>Ohne Anschlussdatensatz gilt für den vorigen Standpunkt die Ablesung null: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/rw5/reader.py" />
      <source>Stake-out shots without a name of their own are left out: {}.</source>
      <translation>Absteckmessungen ohne eigenen Namen werden weggelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/rw5/reader.py" />
      <source>A repeated backsight has another reading and begins a new set: {}.</source>
      <translation>Ein wiederholter Anschluss hat eine andere Ablesung und beginnt einen neuen Satz: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/rw5/reader.py" />
      <source>A change of elevation (CE) is taken from the instrument to the target, not from mark to mark. Check the heights from {}.</source>
      <translation>Ein Höhenunterschied (CE) gilt vom Instrument zum Ziel, nicht von Bodenpunkt zu Bodenpunkt. Prüfen Sie die Höhen aus {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/rw5/reader.py" />
      <source>level zenith angles of sights without a distance</source>
      <translation>waagerechte Zenitwinkel von Visuren ohne Strecke</translation>
    </message>
    <message>
      <location filename="../core/io/readers/sdr/fields.py" />
      <source>The header gives the order of the coordinates as east, north.</source>
      <translation>Laut Kopfsatz stehen die Koordinaten in der Reihenfolge Ost, Nord.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/sdr/fields.py" />
      <source>The header gives the order of the coordinates as north, east.</source>
      <translation>Laut Kopfsatz stehen die Koordinaten in der Reihenfolge Nord, Ost.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/sdr/fields.py" />
      <source>The prism constant is added to the raw distances: {}. If the instrument had applied it, set it to 0 in record 01.</source>
      <translation>Die Prismenkonstante wird zu den rohen Strecken addiert: {}. Hat das Instrument sie schon angebracht, setzen Sie sie im Datensatz 01 auf 0.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/sdr/fields.py" />
      <source>Offsets of distance meter and reflector are not applied: {}.</source>
      <translation>Exzentrizitäten von Distanzmesser und Reflektor werden nicht angebracht: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/sdr/fields.py" />
      <source>Collimation corrections are not applied; sights in both faces need none: {}.</source>
      <translation>Ziellinien- und Indexkorrektionen werden nicht angebracht; Zielungen in beiden Lagen brauchen keine: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/sdr/fields.py" />
      <source>The job's correction for pressure and temperature is not applied: {}.</source>
      <translation>Die Korrektion des Jobs für Luftdruck und Temperatur wird nicht angebracht: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/sdr/reader.py" />
      <source>The checksum fails, so the file was edited or damaged: {}.</source>
      <translation>Die Prüfsumme stimmt nicht, die Datei wurde also bearbeitet oder beschädigt: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/sdr/reader.py" />
      <source>the SDR header (00), which gives the units, is missing. Export the whole job.</source>
      <translation>Der SDR-Kopfsatz (00) mit den Einheiten fehlt. Exportieren Sie die ganze Messung.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/sdr/reader.py" />
      <source>sights calculated from coordinates</source>
      <translation>aus Koordinaten berechnete Zielungen</translation>
    </message>
    <message>
      <location filename="../core/io/readers/sdr/reader.py" />
      <source>Keyed distances are no measurements, and left out: {}.</source>
      <translation>Eingegebene Strecken sind keine Messungen und werden ausgelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/sdr/reader.py" />
      <source>sights of sets marked as bad</source>
      <translation>Zielungen aus als fehlerhaft markierten Sätzen</translation>
    </message>
    <message>
      <location filename="../core/io/readers/sdr/reader.py" />
      <source>Reduced distances may hold the job's scale or sea level correction: {}.</source>
      <translation>Reduzierte Strecken können den Maßstab oder die Höhenreduktion des Jobs enthalten: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/sdr/reader.py" />
      <source>sights of resections that were begun again</source>
      <translation>Visuren neu begonnener Stationierungen</translation>
    </message>
    <message>
      <location filename="../core/io/readers/sdr/set_up.py" />
      <source>reduced sights that repeat raw ones</source>
      <translation>reduzierte Visuren, die Rohdaten wiederholen</translation>
    </message>
    <message>
      <location filename="../core/io/readers/source_file.py" />
      <source>{source} does not state its angle unit. Choose “Angle unit in the file” (FILE_ANGLE_UNIT).</source>
      <translation>{source} nennt seine Winkeleinheit nicht. Wählen Sie „Winkeleinheit in der Datei“ (FILE_ANGLE_UNIT).</translation>
    </message>
    <message>
      <location filename="../core/io/readers/source_file.py" />
      <source>{source} does not state whether north or east comes first. Choose “Order of coordinates in the file” (FILE_ORDER).</source>
      <translation>{source} nennt nicht, ob Nord oder Ost zuerst steht. Wählen Sie „Reihenfolge der Koordinaten in der Datei“ (FILE_ORDER).</translation>
    </message>
    <message>
      <location filename="../core/io/readers/source_file.py" />
      <source>{source} does not state its length unit. Choose “Length unit in the file” (FILE_LENGTH_UNIT).</source>
      <translation>{source} nennt seine Längeneinheit nicht. Wählen Sie „Längeneinheit in der Datei“ (FILE_LENGTH_UNIT).</translation>
    </message>
    <message>
      <location filename="../core/io/readers/source_file.py" />
      <source>records {kind}</source>
      <translation>Datensätze {kind}</translation>
    </message>
    <message>
      <location filename="../core/io/readers/source_file.py" />
      <source>Records of a kind that is not read are left out: {}.</source>
      <translation>Datensätze einer Art, die nicht gelesen wird, werden weggelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/source_file.py" />
      <source>Sights with an offset are left out: {}.</source>
      <translation>Visuren mit Exzentrum werden ausgelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/source_file.py" />
      <source>The instrument's scale factor is not applied: {}.</source>
      <translation>Der Maßstabsfaktor des Instruments wird nicht angebracht: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/source_file.py" />
      <source>{name} from line {line}</source>
      <translation>{name} ab Zeile {line}</translation>
    </message>
    <message>
      <location filename="../core/io/readers/source_file.py" />
      <source>{source}, line {line}: {reason}</source>
      <translation>{source}, Zeile {line}: {reason}</translation>
    </message>
    <message>
      <location filename="../core/io/readers/source_file.py" />
      <source>the line is cut off or damaged. Transfer the file again, or remove the line.</source>
      <translation>Die Zeile ist abgeschnitten oder beschädigt. Übertragen Sie die Datei erneut oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/source_file.py" />
      <source>the unit in “{text}” is not known. Export the job in gon and metres.</source>
      <translation>Die Einheit in „{text}“ ist unbekannt. Exportieren Sie die Messung in Gon und Metern.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/source_file.py" />
      <source>“{text}” is not a number. Correct it, or remove the line.</source>
      <translation>„{text}“ ist keine Zahl. Berichtigen Sie den Wert oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/source_file.py" />
      <source>an angle is more than a full turn. Correct it, or remove the line.</source>
      <translation>Ein Winkel ist größer als ein Vollkreis. Berichtigen Sie ihn oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/source_file.py" />
      <source>an angle has over 60 minutes or seconds. Correct it, or remove the line.</source>
      <translation>Ein Winkel hat über 60 Minuten oder Sekunden. Berichtigen Sie ihn oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/source_file.py" />
      <source>a distance is negative. Correct it, or remove the line.</source>
      <translation>Eine Strecke ist negativ. Berichtigen Sie sie oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/source_file.py" />
      <source>Impossible angles and distances are left out: {}.</source>
      <translation>Unmögliche Winkel und Strecken werden weggelassen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/starnet/options.py" />
      <source>lines under .DATA OFF</source>
      <translation>Zeilen unter .DATA OFF</translation>
    </message>
    <message>
      <location filename="../core/io/readers/starnet/options.py" />
      <source>Included files are not read: {}. Paste their lines in.</source>
      <translation>Eingebundene Dateien werden nicht gelesen: {}. Fügen Sie deren Zeilen ein.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/starnet/options.py" />
      <source>These options are not applied: {}. Check whether they change the data.</source>
      <translation>Diese Optionen werden nicht angewendet: {}. Prüfen Sie, ob sie die Daten verändern.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/starnet/options.py" />
      <source>The horizontal factor of .GPS FACTOR is taken for the vertical too: {}.</source>
      <translation>Der horizontale Faktor von .GPS FACTOR gilt auch für die Höhe: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/starnet/options.py" />
      <source>this option cannot take “{text}”. Correct it, or remove the line.</source>
      <translation>diese Option lässt „{text}“ nicht zu. Korrigieren Sie sie, oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/starnet/options.py" />
      <source>the record has too few or too many values. Correct it, or check that .2D or .3D above it fits its values.</source>
      <translation>der Datensatz hat zu wenige oder zu viele Werte. Korrigieren Sie ihn, oder prüfen Sie, ob .2D oder .3D darüber zu seinen Werten passt.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/starnet/options.py" />
      <source>The file leaves these options to its project, so they are assumed: {}.</source>
      <translation>Die Datei überlässt diese Optionen ihrem Projekt, daher werden sie angenommen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/starnet/options.py" />
      <source>“{text}” may be a zenith angle, a height difference or a standard deviation. Begin the file with .2D, or with .3D and .DELTA ON or OFF.</source>
      <translation>„{text}“ kann ein Zenitwinkel, ein Höhenunterschied oder eine Standardabweichung sein. Beginnen Sie die Datei mit .2D oder mit .3D und .DELTA ON oder OFF.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/starnet/reader.py" />
      <source>“{text}” must name {count} points. Correct it, or remove the line.</source>
      <translation>„{text}“ muss {count} Punkte nennen. Korrigieren Sie das, oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/starnet/reader.py" />
      <source>Points that are held on one axis alone are taken as new: {}.</source>
      <translation>Punkte, die nur in einer Achse festgehalten sind, gelten als Neupunkte: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/starnet/reader.py" />
      <source>observations marked as free</source>
      <translation>als frei markierte Beobachtungen</translation>
    </message>
    <message>
      <location filename="../core/io/readers/starnet/reader.py" />
      <source>The number after a levelled difference is read as a length, not as turns.</source>
      <translation>Die Zahl nach einem nivellierten Höhenunterschied wird als Länge gelesen, nicht als Zahl der Aufstellungen.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/starnet/reader.py" />
      <source>a DB line must open the set. Add it.</source>
      <translation>eine DB-Zeile muss den Satz eröffnen. Ergänzen Sie sie.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/starnet/reader.py" />
      <source>a traverse must begin with TB and end with TE. Add what is missing.</source>
      <translation>ein Polygonzug muss mit TB beginnen und mit TE enden. Ergänzen Sie, was fehlt.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/starnet/values.py" />
      <source>a standard deviation is negative. Correct it, or remove the line.</source>
      <translation>eine Standardabweichung ist negativ. Korrigieren Sie sie, oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/starnet/values.py" />
      <source>the observation has no value, as in a preanalysis. Add it, or remove the line.</source>
      <translation>die Beobachtung hat keinen Wert, wie in einer Netzplanung. Ergänzen Sie ihn, oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/starnet/values.py" />
      <source>zenith angles marked as free, which only reduce their distance</source>
      <translation>als frei markierte Zenitwinkel, die nur ihre Strecke reduzieren</translation>
    </message>
    <message>
      <location filename="../core/io/readers/units.py" />
      <source>The file names no angle unit. Its readings show: {}.</source>
      <translation>Die Datei nennt keine Winkeleinheit. Ihre Ablesungen zeigen: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/units.py" />
      <source>The file names no unit of length, so metres are assumed.</source>
      <translation>Die Datei nennt keine Längeneinheit, daher werden Meter angenommen.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/xml_records.py" />
      <source>the XML is cut off or damaged ({reason}). Mend it, or export it again.</source>
      <translation>Das XML ist abgeschnitten oder beschädigt ({reason}). Reparieren Sie es oder exportieren Sie es erneut.</translation>
    </message>
    <message>
      <location filename="../core/io/readers/xml_records.py" />
      <source>XML with entity declarations is not read. Write the entities out.</source>
      <translation>XML mit Entitätsdeklarationen wird nicht gelesen. Schreiben Sie die Entitäten aus.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/ambiguous_cells.py" />
      <source>taken as a decimal, though {reason}</source>
      <translation>Als Dezimalzahl gelesen. Aber: {reason}</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/ambiguous_cells.py" />
      <source>this may mean {whole} or a thousandth of that. Save the table with one decimal mark throughout and without thousands separators.</source>
      <translation>Das kann {whole} oder ein Tausendstel davon bedeuten. Speichern Sie die Tabelle mit einheitlichem Dezimalzeichen und ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/ambiguous_cells.py" />
      <source>{source}: these names differ only by case, blanks or zeros, and were taken as different points: {pairs}. If they are the same, spell them alike; a spreadsheet keeps zeros only in a column formatted as text.</source>
      <translation>{source}: Diese Namen unterscheiden sich nur in Groß- und Kleinschreibung, Leerzeichen oder Nullen und gelten als verschiedene Punkte: {pairs}. Sind es dieselben, schreiben Sie sie gleich; eine Tabellenkalkulation behält Nullen nur in einer als Text formatierten Spalte.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/ambiguous_cells.py" />
      <source>“{1}” (control: “{0}”)</source>
      <translation>„{1}“ (Festpunkt: „{0}“)</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/ambiguous_cells.py" />
      <source>whole numbers and quadrant bearings are mostly degrees, as from a compass, yet these were taken as gon with a precision of 1 mgon. If they are degrees, choose that as ANGLE_UNIT and set AZIMUTH_SD, such as 2°.</source>
      <translation>Ganze Zahlen und Quadrantenpeilungen sind meist Grad, etwa von einem Kompass; diese wurden aber als Gon mit einer Genauigkeit von 1 mgon genommen. Sind es Grad, wählen Sie das als ANGLE_UNIT und setzen Sie AZIMUTH_SD, etwa auf 2°.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/columns.py" />
      <source>{source} has no column {names}. Its columns are: {headers}.</source>
      <translation>{source} hat keine Spalte {names}. Vorhanden sind: {headers}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/columns.py" />
      <source>These names would do too: {}.</source>
      <translation>Auch diese Namen gelten: {}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/columns.py" />
      <source>Rename the column.</source>
      <translation>Benennen Sie die Spalte um.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/columns.py" />
      <source>Rename the column, or choose it under the advanced parameters.</source>
      <translation>Benennen Sie die Spalte um oder wählen Sie sie in den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/columns.py" />
      <source>{source}: {count} sights. Values taken: {columns}.</source>
      <translation>{source}: {count} Visuren. Übernommene Werte: {columns}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/columns.py" />
      <source>{source}: {count} rows. Columns taken: {columns}.</source>
      <translation>{source}: {count} Zeilen. Verwendete Spalten: {columns}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/columns.py" />
      <source>Not used: {names}.</source>
      <translation>Nicht verwendet: {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/columns.py" />
      <source>{source} has several columns that could be “{role}”: {headers}.</source>
      <translation>{source} hat mehrere Spalten, die „{role}“ sein könnten: {headers}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/deviations.py" />
      <source>a standard deviation cannot be negative. Write 0 for an exact point.</source>
      <translation>Eine Standardabweichung kann nicht negativ sein. Schreiben Sie 0 für einen fehlerfreien Punkt.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/deviations.py" />
      <source>a precision must be above zero. Empty the cell to use the precision of the run.</source>
      <translation>Eine Genauigkeit muss größer als null sein. Leeren Sie die Zelle, damit die Genauigkeit aus den Parametern gilt.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/deviations.py" />
      <source>a covariance cannot be larger than sd_e times sd_n. Correct the cell: it is in the square of the length unit, and not a correlation.</source>
      <translation>Eine Kovarianz kann nicht größer als sd_e mal sd_n sein. Berichtigen Sie die Zelle: Sie gilt im Quadrat der Längeneinheit und ist keine Korrelation.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/quantities.py" />
      <source>as DDD.MMSS it has 60 or more minutes or seconds. Correct it, or choose degrees as the angle unit if the readings are decimal.</source>
      <translation>Als DDD.MMSS hat der Wert 60 oder mehr Minuten oder Sekunden. Berichtigen Sie ihn oder wählen Sie Grad als Winkeleinheit, wenn die Ablesungen dezimal sind.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/quantities.py" />
      <source>this is written in degrees. Choose degrees as the angle unit.</source>
      <translation>Der Wert ist in Grad geschrieben. Wählen Sie Grad als Winkeleinheit.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/quantities.py" />
      <source>this is not an angle in {unit}. Correct the cell, or empty it.</source>
      <translation>Das ist kein Winkel in {unit}. Berichtigen oder leeren Sie die Zelle.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/quantities.py" />
      <source>the header names another unit than the angle unit chosen, {unit}. Choose the unit of the readings.</source>
      <translation>Der Spaltenkopf nennt eine andere als die gewählte Winkeleinheit {unit}. Wählen Sie die Einheit der Ablesungen.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/quantities.py" />
      <source>this is more than a full turn in {unit}. Correct the cell.</source>
      <translation>Das ist mehr als ein Vollkreis in {unit}. Berichtigen Sie die Zelle.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/quantities.py" />
      <source>this is more than a full turn in {unit}. Correct the cell or, if the readings are in {likely}, choose that angle unit.</source>
      <translation>Das ist mehr als ein Vollkreis in {unit}. Berichtigen Sie die Zelle oder wählen Sie {likely} als Winkeleinheit, wenn die Ablesungen so vorliegen.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/quantities.py" />
      <source>this is not a length. Write a number, such as 12.345 or 5 mm, or empty the cell.</source>
      <translation>Das ist keine Länge. Schreiben Sie eine Zahl, etwa 12.345 oder 5 mm, oder leeren Sie die Zelle.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/quantities.py" />
      <source>a distance must be above zero. Empty the cell if none was measured.</source>
      <translation>Eine Strecke muss größer als null sein. Leeren Sie die Zelle, wenn keine gemessen wurde.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/quantities.py" />
      <source>this is not a precision. Write a number, such as 1 or 1 mgon, or empty the cell.</source>
      <translation>Das ist keine Genauigkeit. Schreiben Sie eine Zahl, etwa 1 oder 1 mgon, oder leeren Sie die Zelle.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/quantities.py" />
      <source>this is not a number. Correct the cell, or empty it.</source>
      <translation>Das ist keine Zahl. Berichtigen oder leeren Sie die Zelle.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/quantities.py" />
      <source>this is far too large. Correct the cell.</source>
      <translation>Der Wert ist viel zu groß. Berichtigen Sie die Zelle.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/stated_units.py" />
      <source>“{unit}” is not a unit known for this column. Convert the values and name their unit, or remove the words if they are no unit.</source>
      <translation>„{unit}“ ist keine für diese Spalte bekannte Einheit. Rechnen Sie die Werte um und nennen Sie ihre Einheit, oder entfernen Sie die Wörter, wenn sie keine Einheit sind.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/stated_units.py" />
      <source>{source}: row {row} was read as the units of the columns.</source>
      <translation>{source}: Zeile {row} wurde als Einheiten der Spalten gelesen.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/words.py" />
      <source>this is neither yes nor no, so the row is used. Write 0 to leave it out.</source>
      <translation>Das ist weder ja noch nein, daher wird die Zeile verwendet. Schreiben Sie 0, um sie wegzulassen.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/words.py" />
      <source>{source}: the column “{column}” switches every row off. Write 1 in those to use.</source>
      <translation>{source}: Die Spalte „{column}“ schaltet alle Zeilen aus. Schreiben Sie 1 in die Zeilen, die verwendet werden sollen.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/words.py" />
      <source>{source}: rows left out by the column “{column}”: {count} (rows {rows}).</source>
      <translation>{source}: Durch die Spalte „{column}“ weggelassene Zeilen: {count} (Zeilen {rows}).</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/words.py" />
      <source>{source}: sights left out by the column “{column}”: {count} (lines {rows}).</source>
      <translation>{source}: durch die Spalte „{column}“ ausgelassene Visuren: {count} (Zeilen {rows}).</translation>
    </message>
    <message>
      <location filename="../core/io/tables/cells/words.py" />
      <source>this is no role, so the whole column is left aside. The roles are fixed, weighted, datum and check.</source>
      <translation>Dies ist keine Rolle; die ganze Spalte bleibt daher unbeachtet. Die Rollen sind fest, gewichtet, Datum und Kontrolle.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/gnss.py" />
      <source>this baseline is not geocentric. Name its precisions sd_e, sd_n and sd_h.</source>
      <translation>Diese Basislinie ist nicht geozentrisch. Nennen Sie ihre Genauigkeiten sd_e, sd_n und sd_h.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/gnss.py" />
      <source>no errors can have this row's standard deviations and covariances together. A covariance is in the square of the length unit, and not a correlation. Correct the row, or empty its covariances.</source>
      <translation>Die Standardabweichungen und Kovarianzen dieser Zeile sind zusammen unmöglich. Eine Kovarianz steht im Quadrat der Längeneinheit und ist keine Korrelation. Berichtigen Sie die Zeile, oder leeren Sie ihre Kovarianzen.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/gnss.py" />
      <source>{source}: rows whose precision was raised to half of POSITION_SD: {count}.</source>
      <translation>{source}: Zeilen, deren Standardabweichung auf die Hälfte von POSITION_SD angehoben wurde: {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/gnss.py" />
      <source>a variance must be above zero. Correct the cell.</source>
      <translation>Eine Varianz muss größer als null sein. Berichtigen Sie die Zelle.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/gnss.py" />
      <source>{source}: these columns were not applied: {columns}. A baseline counts from mark to mark, and its errors as standard deviations with covariances along the same axes.</source>
      <translation>{source}: Diese Spalten wurden nicht angebracht: {columns}. Eine Basislinie zählt von Marke zu Marke, und ihre Fehler als Standardabweichungen mit Kovarianzen in denselben Achsen.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/gnss.py" />
      <source>the row has this value for other axes only. Fill in all of them, or none.</source>
      <translation>Die Zeile hat diesen Wert nur für andere Achsen. Füllen Sie alle aus oder keine.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/observers.py" />
      <source>{source} holds no bearings. Fill them in, or clear the filter or selection.</source>
      <translation>{source} enthält keine Peilungen. Tragen Sie sie ein oder heben Sie Filter oder Auswahl auf.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/observers.py" />
      <source>this bearing has no position. Give the row the place where the observer stood.</source>
      <translation>diese Peilung hat keine Position. Geben Sie in der Zeile den Standort des Beobachters an.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/observers.py" />
      <source>{observer} in row {row}</source>
      <translation>{observer} in Zeile {row}</translation>
    </message>
    <message>
      <location filename="../core/io/tables/observers.py" />
      <source>{observer} at ({x}, {y})</source>
      <translation>{observer} bei ({x}, {y})</translation>
    </message>
    <message>
      <location filename="../core/io/tables/observers.py" />
      <source>observer</source>
      <translation>Beobachter</translation>
    </message>
    <message>
      <location filename="../core/io/tables/observers.py" />
      <source>a value needs a target. Name the point sighted.</source>
      <translation>Ein Messwert braucht ein Ziel. Nennen Sie den angezielten Punkt.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/observers.py" />
      <source>These fixes have bearings of several animals, so name them apart: {fixes}.</source>
      <translation>Diese Ortungen haben Peilungen mehrerer Tiere und brauchen eigene Namen: {fixes}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/observers.py" />
      <source>{source} has no column “target” or “fix”, so all {count} bearings go to one point. If they belong to several, choose the column that names them (TARGET_FIELD).</source>
      <translation>{source} hat keine Spalte „target“ oder „fix“, daher gelten alle {count} Peilungen einem Punkt. Gehören sie zu mehreren, wählen Sie die Spalte mit deren Namen (TARGET_FIELD).</translation>
    </message>
    <message>
      <location filename="../core/io/tables/observers.py" />
      <source>it tells the fixes apart. Fill it in, or add a column “fix” that names them.</source>
      <translation>sie trennt die Ortungen. Füllen Sie sie aus, oder fügen Sie eine Spalte „Ortung“ mit deren Namen hinzu.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/observers.py" />
      <source>{source}: bearings that agree in {columns} make one fix.</source>
      <translation>{source}: Peilungen, die in {columns} übereinstimmen, bilden eine Ortung.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/observers.py" />
      <source>{source}: the bearings' times differ, so the fixes were told apart by {columns}, with up to {minutes} minutes and one bearing from each place for a fix. If that is wrong, add a column “fix” that names them.</source>
      <translation>{source}: Die Zeiten der Peilungen sind verschieden, daher wurden die Ortungen nach {columns} getrennt, mit bis zu {minutes} Minuten und einer Peilung je Standort für eine Ortung. Wenn das falsch ist, fügen Sie eine Spalte „Ortung“ mit deren Namen hinzu.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/pairs.py" />
      <source>name a point of the control or of the horizontal observations.</source>
      <translation>nennen Sie einen Festpunkt oder einen Punkt der Lagebeobachtungen.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/pairs.py" />
      <source>name a site or a control point.</source>
      <translation>Nennen Sie einen Standort oder einen Festpunkt.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/pairs.py" />
      <source>this sight has no station. Fill in its name.</source>
      <translation>Diese Visur hat keinen Standpunkt. Tragen Sie seinen Namen ein.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/pairs.py" />
      <source>a pair needs two different points.</source>
      <translation>ein Paar braucht zwei verschiedene Punkte.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/points.py" />
      <source>{source}: x is east and y is north. If not, name the columns east and north.</source>
      <translation>{source}: x ist der Rechtswert und y der Hochwert. Andernfalls nennen Sie die Spalten east und north.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/points.py" />
      <source>{source}: x and y were taken as a layer's x and y. If they are not, name the columns by their directions, such as westing and southing.</source>
      <translation>{source}: x und y wurden wie x und y eines Layers gelesen. Andernfalls benennen Sie die Spalten nach ihren Richtungen, etwa westing und southing.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/points.py" />
      <source>the coordinates were converted to the unit of the CRS, or to metres without one. Results, and lengths that name no unit, are in it.</source>
      <translation>Die Koordinaten wurden in die Einheit des KBS umgerechnet, ohne KBS in Meter. In ihr stehen die Ergebnisse und die Längen, die keine Einheit nennen.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/points.py" />
      <source>as DDD.MMSS it has 60 or more minutes or seconds. Correct the cell.</source>
      <translation>als DDD.MMSS hat der Wert 60 oder mehr Minuten oder Sekunden. Berichtigen Sie die Zelle.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/points.py" />
      <source>this may be decimal or packed. End the header in (deg) or in (DDD.MMSS).</source>
      <translation>das kann dezimal oder gepackt sein. Hängen Sie (deg) oder (DDD.MMSS) an die Überschrift an.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/points.py" />
      <source>this is no longitude or latitude. Write it like 8.5125 or 8°30'45" E.</source>
      <translation>Das ist keine geographische Länge oder Breite. Schreiben Sie sie wie 8.5125 oder 8°30'45" E.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/points.py" />
      <source>this ellipsoidal height stands beside heights above the geoid, but the geoid's height is 0. They usually differ by tens of metres. Set GEOID.</source>
      <translation>Diese ellipsoidische Höhe steht neben Höhen über dem Geoid, doch die Geoidhöhe ist 0. Meist unterscheiden sie sich um Dutzende Meter. Setzen Sie GEOID.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/points.py" />
      <source>{source}: the heights are the geometry's Z.</source>
      <translation>{source}: Die Höhen sind die Z-Werte der Geometrie.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/points.py" />
      <source>this point is also in row {row}, with a height that differs by {distance:.6g} m. Remove or rename one of the two.</source>
      <translation>Dieser Punkt steht auch in Zeile {row}, mit einer um {distance:.6g} m anderen Höhe. Entfernen Sie einen der beiden oder benennen Sie ihn um.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/points.py" />
      <source>this point is also in row {row}, at another position {distance:.6g} m away. Remove or rename one of the two.</source>
      <translation>Dieser Punkt steht auch in Zeile {row}, mit einer um {distance:.6g} m anderen Lage. Entfernen Sie einen der beiden oder benennen Sie ihn um.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/faces.py" />
      <source>{source}: azimuths in face II were taken as they stand: {sights}. If they are circle readings, turn them by half a turn.</source>
      <translation>{source}: Richtungswinkel in Fernrohrlage II wurden unverändert übernommen: {sights}. Sind es Kreisablesungen, drehen Sie sie um einen Halbkreis.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/faces.py" />
      <source>{source}: the targets do not all begin in the same face, and nothing tells which reading is face I for {sights}. Add a column “zenith”, or “face” with 1 and 2.</source>
      <translation>{source}: Die Ziele beginnen nicht alle in derselben Fernrohrlage, und für {sights} ist nicht erkennbar, welche Ablesung Lage I ist. Ergänzen Sie eine Spalte „zenith“ oder „face“ mit 1 und 2.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/faces.py" />
      <source>{source}: the first reading was taken as face I for {sights}. If it is face II, the direction is half a turn off. Add a column “zenith”, or “face” with 1 and 2.</source>
      <translation>{source}: Für {sights} gilt die erste Ablesung als Fernrohrlage I. Ist sie Lage II, ist die Richtung um einen Halbkreis falsch. Ergänzen Sie eine Spalte „zenith“ oder „face“ mit 1 und 2.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/faces.py" />
      <source>Readings in face II: {count}. Pairs of faces averaged, each with the precision of one direction: {pairs}.</source>
      <translation>Ablesungen in Fernrohrlage II: {count}. Mittel aus beiden Lagen, je mit der Genauigkeit einer Richtung: {pairs}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/faces.py" />
      <source>{source}: the two faces differ by more than is plausible for {sights}. Check these readings, the angle unit and the instrument's collimation.</source>
      <translation>{source}: Die beiden Fernrohrlagen weichen für {sights} unplausibel stark ab. Prüfen Sie diese Ablesungen, die Winkeleinheit und den Zielachsenfehler des Instruments.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/faces.py" />
      <source>{station} → {target} (line {row}{detail})</source>
      <translation>{station} → {target} (Zeile {row}{detail})</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/faces.py" />
      <source>{station} → {target} (row {row}{detail})</source>
      <translation>{station} → {target} (Zeile {row}{detail})</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/reduced_rows.py" />
      <source>taken as levelled, in addition to the row's zenith angle. If the instrument computed it from that angle, remove or rename the column. Rows like this: {count}.</source>
      <translation>Als nivelliert verwendet, zusätzlich zum Zenitwinkel der Zeile. Hat das Instrument den Wert aus diesem Winkel berechnet, entfernen Sie die Spalte oder benennen Sie sie um. Zeilen dieser Art: {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/reduced_rows.py" />
      <source>this gives {reduced:.3f} m on the level, but the horizontal distance of {given:.3f} m was used. Check both, and the angle unit. Sights like this: {count}.</source>
      <translation>Das ergibt horizontal {reduced:.3f} m, verwendet wurde aber die Horizontalstrecke von {given:.3f} m. Prüfen Sie beide und die Winkeleinheit. Solche Visuren: {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/reduced_rows.py" />
      <source>Slope distances reduced to the horizontal: {count}; left aside for a horizontal distance beside them: {spare}.</source>
      <translation>Auf die Horizontale reduzierte Schrägstrecken: {count}; wegen einer Horizontalstrecke daneben nicht verwendet: {spare}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/setups.py" />
      <source>taken as 0. If the instrument height stands in a row outside the selection or filter, write it in this row too.</source>
      <translation>Als 0 verwendet. Steht die Instrumentenhöhe in einer Zeile außerhalb der Auswahl oder des Filters, tragen Sie sie auch in dieser Zeile ein.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/setups.py" />
      <source>a height of {limit:g} m or more cannot be meant, so this sight gives no height difference. Its position is not affected. Sights like this: {count}.</source>
      <translation>Eine Höhe von {limit:g} m oder mehr kann nicht gemeint sein; diese Visur ergibt daher keinen Höhenunterschied. Die Lage ist nicht betroffen. Visuren dieser Art: {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/setups.py" />
      <source>an instrument or target height of {limit:g} m or more is most likely a slip, such as 130 for 1.30. Correct the cell, or name the unit in the header, as in “{role} [cm]”. For a real mast, write the unit in the cell, as in “45 m”.</source>
      <translation>Eine Instrumenten- oder Zielhöhe von {limit:g} m oder mehr ist sehr wahrscheinlich ein Versehen, etwa 130 statt 1,30. Berichtigen Sie die Zelle oder nennen Sie die Einheit im Spaltenkopf, etwa „{role} [cm]“. Schreiben Sie bei einem echten Mast die Einheit in die Zelle, etwa „45 m“.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/sights.py" />
      <source>the target is the station itself. Correct one of the two names.</source>
      <translation>Das Ziel ist der Standpunkt selbst. Berichtigen Sie einen der beiden Namen.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/sights.py" />
      <source>an angle needs a backsight. Name the point from which it counts.</source>
      <translation>Ein Winkel braucht ein Anschlussziel. Nennen Sie den Punkt, ab dem er zählt.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/sights.py" />
      <source>the backsight must differ from the station and the target. Correct the name.</source>
      <translation>Das Anschlussziel darf weder der Standpunkt noch das Ziel sein. Berichtigen Sie den Namen.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/sights.py" />
      <source>there is no station above to repeat. Name the station.</source>
      <translation>Darüber steht kein Standpunkt, der sich wiederholen ließe. Nennen Sie den Standpunkt.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/sights.py" />
      <source>the row above is not in the selection or filter, so the station is uncertain. Name the station in this row.</source>
      <translation>Die Zeile darüber ist nicht in Auswahl oder Filter enthalten, daher ist der Standpunkt unsicher. Nennen Sie ihn in dieser Zeile.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/values.py" />
      <source>the angles of this row are in {stated}, but ANGLE_UNIT is {chosen}. Choose the table's unit, or import the field book again in the unit you want.</source>
      <translation>Die Winkel dieser Zeile sind in {stated} angegeben, ANGLE_UNIT ist aber {chosen}. Wählen Sie die Einheit der Tabelle, oder importieren Sie das Feldbuch erneut in der gewünschten Einheit.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/values.py" />
      <source>{source} holds no observations. Fill in the readings, or clear the layer's filter or selection.</source>
      <translation>{source} enthält keine Beobachtungen. Tragen Sie die Ablesungen ein oder heben Sie Filter oder Auswahl des Layers auf.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/values.py" />
      <source>this looks like an elevation angle. Give zenith angles: a quarter turn is level.</source>
      <translation>Das sieht nach einem Höhenwinkel aus. Geben Sie Zenitwinkel an: Ein Viertelkreis ist waagerecht.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/values.py" />
      <source>this sight is vertical, so it gives a height difference and its horizontal angle is not used. Correct the cell if it is not. Sights like this: {count}.</source>
      <translation>Diese Visur ist lotrecht; sie ergibt einen Höhenunterschied, und ihr Horizontalwinkel wird nicht verwendet. Berichtigen Sie die Zelle, falls das nicht zutrifft. Visuren dieser Art: {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/values.py" />
      <source>a slope distance needs a zenith angle. Add it in a column “zenith” or, if the distance is horizontal, put it in a column “distance”.</source>
      <translation>Eine Schrägstrecke braucht einen Zenitwinkel. Ergänzen Sie ihn in einer Spalte „zenith“ oder tragen Sie die Strecke, wenn sie horizontal ist, in eine Spalte „distance“ ein.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/values.py" />
      <source>it has no zenith angle, so it is adjusted in space and fixes a point only together with its height. Add the zenith angle or, if the distance is horizontal, put it in a column “distance”. Sights like this: {count}.</source>
      <translation>Der Zenitwinkel fehlt; die Strecke wird daher im Raum ausgeglichen und bestimmt einen Punkt nur zusammen mit seiner Höhe. Ergänzen Sie den Zenitwinkel, oder schreiben Sie eine Horizontalstrecke in eine Spalte „distance“. Visuren dieser Art: {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/values.py" />
      <source>this is no angle unit. Write gon, degrees, packed, mil or radians.</source>
      <translation>Dies ist keine Winkeleinheit. Schreiben Sie gon, degrees, packed, mil oder radians.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/values.py" />
      <source>this looks like an elevation angle: as zenith angles, all sights would be steeper than 45°. Export the job with zenith angles. If the sights are that steep, run “Import field book”, then “Adjust new points” with the column “zenith” chosen under the advanced parameters.</source>
      <translation>Das sieht nach einem Höhenwinkel aus: Als Zenitwinkel gelesen wären alle Visuren steiler als 45°. Exportieren Sie den Auftrag mit Zenitwinkeln. Sind die Visuren so steil, führen Sie „Feldbuch importieren“ aus, dann „Neupunkte ausgleichen“, und wählen Sie dort die Spalte „zenith“ in den erweiterten Parametern.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/values.py" />
      <source>this looks like an elevation angle: as zenith angles, all sights would be steeper than 45°. Give zenith angles: a quarter turn is level. If the sights are that steep, name the column “zenith” and choose it as ZENITH_FIELD.</source>
      <translation>Das sieht nach einem Höhenwinkel aus: Als Zenitwinkel wären alle Visuren steiler als 45°. Geben Sie Zenitwinkel an: Ein Viertelkreis ist waagerecht. Sind die Visuren so steil, nennen Sie die Spalte „zenith“ und wählen Sie sie als ZENITH_FIELD.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/values.py" />
      <source>{source}: most sights are steeper than 60°. Check that the vertical angles count from the zenith, not from the horizon.</source>
      <translation>{source}: Die meisten Visuren sind steiler als 60°. Prüfen Sie, ob die Vertikalwinkel ab dem Zenit zählen und nicht ab dem Horizont.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/sights/values.py" />
      <source>{source}: “{column}” was taken as horizontal, though there are zenith angles. If it holds slope distances, name it “slope_dist”.</source>
      <translation>{source}: „{column}“ gilt als horizontal, obwohl es Zenitwinkel gibt. Enthält die Spalte Schrägstrecken, nennen Sie sie „slope_dist“.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/comments.py" />
      <source>{source}, row {row}: “{text}” is a remark, so its unit was not used. If the lengths are not in the control's unit, name theirs in the header.</source>
      <translation>{source}, Zeile {row}: „{text}“ ist eine Bemerkung, ihre Einheit wurde daher nicht verwendet. Stehen die Längen nicht in der Einheit der Festpunkte, nennen Sie ihre Einheit in der Kopfzeile.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/delimited.py" />
      <source>{source}: comment lines that were skipped: {count}.</source>
      <translation>{source}: übersprungene Kommentarzeilen: {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/delimited.py" />
      <source>{source} was read as Windows-1252, but “{text}” looks garbled, so names may not match the control's. Save it as UTF-8, or add it as a layer and set its encoding.</source>
      <translation>{source} wurde als Windows-1252 gelesen, aber „{text}“ wirkt verstümmelt; Namen passen daher vielleicht nicht zu den Festpunkten. Speichern Sie die Datei als UTF-8 oder laden Sie sie als Layer und stellen Sie die Kodierung ein.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/delimited.py" />
      <source>{source} is not Unicode and was read as {encoding}.</source>
      <translation>{source} ist nicht in Unicode und wurde als {encoding} gelesen.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/delimited.py" />
      <source>{source} is not a text table. Save it as CSV in UTF-8.</source>
      <translation>{source} ist keine Texttabelle. Speichern Sie die Datei als CSV in UTF-8.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/delimited.py" />
      <source>{source} has no header. Its first line must name the columns.</source>
      <translation>{source} hat keine Kopfzeile. Die erste Zeile muss die Spalten benennen.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/delimited.py" />
      <source>{source}, row {row}: a cell is too long, or its quotation marks do not enclose it. Mend the row, or save the table again as CSV.</source>
      <translation>{source}, Zeile {row}: Eine Zelle ist zu lang, oder ihre Anführungszeichen umschließen sie nicht. Berichtigen Sie die Zeile oder speichern Sie die Tabelle erneut als CSV.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/delimited.py" />
      <source>{source}, row {row}: the cell “{cell}” lies beyond the header's {count} columns. Remove it; with decimal commas, separate the columns by semicolons.</source>
      <translation>{source}, Zeile {row}: Die Zelle „{cell}“ liegt hinter den {count} Spalten der Kopfzeile. Entfernen Sie sie; trennen Sie die Spalten bei Dezimalkommas durch Semikolons.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/point_lists.py" />
      <source>CONTROL_COLUMNS: “{order}” is no order of columns. Write it like PNEZD or PENZ: P for the name, N north, E east, Z height and D a description, each once.</source>
      <translation>CONTROL_COLUMNS: „{order}“ ist keine Spaltenfolge. Schreiben Sie sie wie PNEZD oder PENZ: P für den Namen, N Hochwert, E Rechtswert, Z Höhe und D eine Beschreibung, jeweils einmal.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/point_lists.py" />
      <source>{source} has no header that names its coordinates. Add one, such as id, east, north, or set CONTROL_COLUMNS to the order of the columns: PNEZD if north comes first, PENZ if east does.</source>
      <translation>{source} hat keine Kopfzeile, die die Koordinaten benennt. Ergänzen Sie eine, etwa id, east, north, oder geben Sie in CONTROL_COLUMNS die Spaltenfolge an: PNEZD, wenn der Hochwert zuerst steht, PENZ, wenn der Rechtswert zuerst steht.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/point_lists.py" />
      <source>{source}: the lines above row {row} hold no point and were skipped: “{text}”.</source>
      <translation>{source}: Die Zeilen über Zeile {row} enthalten keinen Punkt und wurden übersprungen: „{text}“.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/point_lists.py" />
      <source>{source}: the coordinates were taken as whole numbers, as in “{text}”. If those are decimal commas, separate the columns by semicolons.</source>
      <translation>{source}: Die Koordinaten wurden als ganze Zahlen gelesen, wie in „{text}“. Sind das Dezimalkommas, trennen Sie die Spalten durch Semikolons.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/point_lists.py" />
      <source>{source}, row {row}: there are {count} cells between blanks for {width} columns. Write - for an empty cell, and put a name that has blanks in quotation marks.</source>
      <translation>{source}, Zeile {row}: Zwischen den Leerzeichen stehen {count} Zellen für {width} Spalten. Schreiben Sie - für eine leere Zelle, und setzen Sie einen Namen mit Leerzeichen in Anführungszeichen.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/table.py" />
      <source>{source} has more than {limit} rows. Split it into separate jobs.</source>
      <translation>{source} hat mehr als {limit} Zeilen. Teilen Sie die Tabelle in mehrere Messungen auf.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/table.py" />
      <source>{source} has more than {limit} cells in its {columns} columns. Remove the columns that are not needed, or split it into separate jobs.</source>
      <translation>{source} hat mehr als {limit} Zellen in {columns} Spalten. Entfernen Sie die nicht benötigten Spalten oder teilen Sie die Tabelle in mehrere Messungen auf.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/table.py" />
      <source>{source}: row {row} holds the sums of the columns, and was left out.</source>
      <translation>{source}: Zeile {row} enthält die Summen der Spalten und wurde ausgelassen.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/table.py" />
      <source>{source}, line {row}, {column} “{cell}”: {reason}</source>
      <translation>{source}, Zeile {row}, {column} „{cell}“: {reason}</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/table.py" />
      <source>{source}, line {row}, no {column}: {reason}</source>
      <translation>{source}, Zeile {row}, {column} fehlt: {reason}</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/table.py" />
      <source>{source}, row {row}, column “{column}”, cell “{cell}”: {reason}</source>
      <translation>{source}, Zeile {row}, Spalte „{column}“, Zelle „{cell}“: {reason}</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/table.py" />
      <source>{source}, row {row}, column “{column}”, empty cell: {reason}</source>
      <translation>{source}, Zeile {row}, Spalte „{column}“, leere Zelle: {reason}</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text/table.py" />
      <source>{source}, column “{column}”: {reason}</source>
      <translation>{source}, Spalte „{column}“: {reason}</translation>
    </message>
    <message>
      <location filename="../core/model/control.py" />
      <source>give either sd, or sd_e and sd_n.</source>
      <translation>Geben Sie entweder sd oder sd_e und sd_n an.</translation>
    </message>
    <message>
      <location filename="../core/model/control.py" />
      <source>{value} must be east and north, optionally followed by sd, by sd_e and sd_n, or by those and cov_en. A ControlPoint takes them by name.</source>
      <translation>{value} muss aus Rechts- und Hochwert bestehen, wahlweise gefolgt von sd, von sd_e und sd_n oder von diesen und cov_en. Ein ControlPoint nimmt sie mit Namen entgegen.</translation>
    </message>
    <message>
      <location filename="../core/model/control.py" />
      <source>its approximate position is {value}. Give east and north, or leave it out.</source>
      <translation>Seine Näherungslage ist {value}. Geben Sie Rechts- und Hochwert an oder lassen Sie sie weg.</translation>
    </message>
    <message>
      <location filename="../core/model/control.py" />
      <source>{value} is no covariance. Give sd_e², sd_n² and cov_en in square metres, with cov_en no larger than sd_e times sd_n.</source>
      <translation>{value} ist keine Kovarianzmatrix. Geben Sie sd_e², sd_n² und cov_en in Quadratmetern an; cov_en darf nicht größer sein als sd_e mal sd_n.</translation>
    </message>
    <message>
      <location filename="../core/model/control.py" />
      <source>its standard deviation is {value}. Give a length of zero or more; 0 is exact.</source>
      <translation>Seine Standardabweichung ist {value}. Geben Sie eine Länge von null oder mehr an; 0 heißt fehlerfrei.</translation>
    </message>
    <message>
      <location filename="../core/model/control.py" />
      <source>its cov_en is {value}, but sd_e times sd_n is only {limit:g}. Give it in square metres, not as a correlation.</source>
      <translation>cov_en ist {value}, sd_e mal sd_n aber nur {limit:g}. Geben Sie den Wert in Quadratmetern an, nicht als Korrelation.</translation>
    </message>
    <message>
      <location filename="../core/model/control.py" />
      <source>{value} is not a sequence of numbers. Give east and north in metres.</source>
      <translation>{value} ist keine Folge von Zahlen. Geben Sie Rechts- und Hochwert in Metern an.</translation>
    </message>
    <message>
      <location filename="../core/model/control.py" />
      <source>east is {east} and north is {north}. Give both as finite numbers.</source>
      <translation>Der Rechtswert ist {east}, der Hochwert {north}. Geben Sie beide als endliche Zahlen an.</translation>
    </message>
    <message>
      <location filename="../core/model/control.py" />
      <source>Point {name} cannot be used: {reason}</source>
      <translation>Punkt {name} ist nicht verwendbar: {reason}</translation>
    </message>
    <message>
      <location filename="../core/model/heights.py" />
      <source>The height of {point} must be a number, and its precision zero or more.</source>
      <translation>Die Höhe von {point} muss eine Zahl sein, und ihre Genauigkeit null oder größer.</translation>
    </message>
    <message>
      <location filename="../core/model/heights.py" />
      <source>it needs either a difference or a zenith angle</source>
      <translation>sie braucht entweder einen Höhenunterschied oder einen Zenitwinkel</translation>
    </message>
    <message>
      <location filename="../core/model/heights.py" />
      <source>a zenith angle is at most half a turn</source>
      <translation>ein Zenitwinkel ist höchstens ein Halbkreis</translation>
    </message>
    <message>
      <location filename="../core/model/heights.py" />
      <source>a distance must be above zero</source>
      <translation>Eine Strecke muss größer als null sein</translation>
    </message>
    <message>
      <location filename="../core/model/heights.py" />
      <source>its value is not a number</source>
      <translation>Der Wert ist keine Zahl</translation>
    </message>
    <message>
      <location filename="../core/model/heights.py" />
      <source>slope distance {station} → {target}</source>
      <translation>Schrägstrecke {station} → {target}</translation>
    </message>
    <message>
      <location filename="../core/model/heights.py" />
      <source>height difference {station} → {target}</source>
      <translation>Höhenunterschied {station} → {target}</translation>
    </message>
    <message>
      <location filename="../core/model/kinds.py" />
      <source>direction</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <location filename="../core/model/kinds.py" />
      <source>direction {station} → {target}</source>
      <translation>Richtung {station} → {target}</translation>
    </message>
    <message>
      <location filename="../core/model/kinds.py" />
      <source>azimuth</source>
      <translation>Richtungswinkel</translation>
    </message>
    <message>
      <location filename="../core/model/kinds.py" />
      <source>bearing</source>
      <translation>Peilung</translation>
    </message>
    <message>
      <location filename="../core/model/kinds.py" />
      <source>azimuth {station} → {target}</source>
      <translation>Richtungswinkel {station} → {target}</translation>
    </message>
    <message>
      <location filename="../core/model/kinds.py" />
      <source>bearing {station} → {target}</source>
      <translation>Peilung {station} → {target}</translation>
    </message>
    <message>
      <location filename="../core/model/kinds.py" />
      <source>angle</source>
      <translation>Winkel</translation>
    </message>
    <message>
      <location filename="../core/model/kinds.py" />
      <source>angle at {station} from {backsight} to {target}</source>
      <translation>Winkel auf {station} von {backsight} nach {target}</translation>
    </message>
    <message>
      <location filename="../core/model/kinds.py" />
      <source>distance</source>
      <translation>Strecke</translation>
    </message>
    <message>
      <location filename="../core/model/kinds.py" />
      <source>distance {station} → {target}</source>
      <translation>Strecke {station} → {target}</translation>
    </message>
    <message>
      <location filename="../core/model/result.py" />
      <source>{name} is a control point. The new points are: {names}.</source>
      <translation>{name} ist ein Festpunkt. Die Neupunkte sind: {names}.</translation>
    </message>
    <message>
      <location filename="../core/model/result.py" />
      <source>There is no point {name}. The new points are: {names}.</source>
      <translation>Es gibt keinen Punkt {name}. Die Neupunkte sind: {names}.</translation>
    </message>
    <message>
      <location filename="../core/model/settings.py" />
      <source>The centring error must be zero or more.</source>
      <translation>Der Zentrierfehler muss null oder größer sein.</translation>
    </message>
    <message>
      <location filename="../core/model/settings.py" />
      <source>The limit for weak points must be above zero.</source>
      <translation>Der Grenzwert für schwache Punkte muss größer als null sein.</translation>
    </message>
    <message>
      <location filename="../core/model/settings.py" />
      <source>The significance must lie between 0 and 100 %.</source>
      <translation>Das Signifikanzniveau muss zwischen 0 und 100 % liegen.</translation>
    </message>
    <message>
      <location filename="../core/model/settings.py" />
      <source>east {east}, north {north}</source>
      <translation>Ost {east}, Nord {north}</translation>
    </message>
    <message>
      <location filename="../core/model/survey.py" />
      <source>an angle needs a backsight</source>
      <translation>Ein Winkel braucht ein Anschlussziel</translation>
    </message>
    <message>
      <location filename="../core/model/survey.py" />
      <source>a direction needs a set</source>
      <translation>Eine Richtung braucht einen Satz</translation>
    </message>
    <message>
      <location filename="../core/model/survey.py" />
      <source>{observation} (set {set})</source>
      <translation>{observation} (Satz {set})</translation>
    </message>
    <message>
      <location filename="../core/model/survey.py" />
      <source>The observation {station} → {target} has the unknown kind {kind}. Use {kinds}.</source>
      <translation>Die Beobachtung {station} → {target} hat die unbekannte Art {kind}. Verwenden Sie {kinds}.</translation>
    </message>
    <message>
      <location filename="../core/model/survey.py" />
      <source>These control points have a standard deviation of the order of their sights' length: {points}. The third number of a tuple is a standard deviation, not a height. Leave a height out; if the value is meant, write ControlPoint(east, north, sd=…).</source>
      <translation>Diese Festpunkte haben eine Standardabweichung in der Größenordnung ihrer Zielweiten: {points}. Die dritte Zahl eines Tupels ist eine Standardabweichung, keine Höhe. Lassen Sie eine Höhe weg; ist der Wert so gemeint, schreiben Sie ControlPoint(east, north, sd=…).</translation>
    </message>
    <message>
      <location filename="../core/model/vectors.py" />
      <source>its two ends are one point</source>
      <translation>beide Enden sind derselbe Punkt</translation>
    </message>
    <message>
      <location filename="../core/model/vectors.py" />
      <source>position of {target}</source>
      <translation>Position von {target}</translation>
    </message>
    <message>
      <location filename="../core/model/vectors.py" />
      <source>vector {station} → {target}</source>
      <translation>Basislinie {station} → {target}</translation>
    </message>
    <message>
      <location filename="../core/movement/epochs.py" />
      <source>The epochs have too few reference points in common: {names}. It takes two in the plane, or one for heights, with the same name in both epochs and in the control, if there is one.</source>
      <translation>Die Epochen haben zu wenige gemeinsame Stützpunkte: {names}. Nötig sind zwei für die Lage oder einer für die Höhe, mit demselben Namen in beiden Epochen und, falls angegeben, in den Festpunkten.</translation>
    </message>
    <message>
      <location filename="../core/movement/epochs.py" />
      <source>Give both epochs in the same units.</source>
      <translation>Geben Sie beide Epochen in denselben Einheiten an.</translation>
    </message>
    <message>
      <location filename="../core/movement/epochs.py" />
      <source>Too few references could be computed in both epochs. Control may place them.</source>
      <translation>Zu wenige Stützpunkte ließen sich in beiden Epochen berechnen. Festpunkte können sie festlegen.</translation>
    </message>
    <message>
      <location filename="../core/movement/epochs.py" />
      <source>Nothing checks the sights to {names}: a wrong one would look like this movement.</source>
      <translation>Nichts kontrolliert die Visuren zu {names}: Eine falsche sähe aus wie diese Bewegung.</translation>
    </message>
    <message>
      <location filename="../core/movement/epochs.py" />
      <source>These have no shift, as too little ties them to the references: {names}.</source>
      <translation>Diese Punkte haben keine Verschiebung, weil sie zu wenig mit den Stützpunkten verbindet: {names}.</translation>
    </message>
    <message>
      <location filename="../core/movement/epochs.py" />
      <source>References in one epoch only: {names}.</source>
      <translation>Stützpunkte in nur einer Epoche: {names}.</translation>
    </message>
    <message>
      <location filename="../core/movement/epochs.py" />
      <source>Before</source>
      <translation>Vorher</translation>
    </message>
    <message>
      <location filename="../core/movement/epochs.py" />
      <source>After</source>
      <translation>Nachher</translation>
    </message>
    <message>
      <location filename="../core/movement/epochs.py" />
      <source>More references fit if the second epoch's lengths differ by {ppm:+.0f} ppm. Check that both have the same reductions and atmospheric corrections.</source>
      <translation>Mehr Stützpunkte passen, wenn die Längen der zweiten Epoche um {ppm:+.0f} ppm abweichen. Prüfen Sie, ob beide dieselben Reduktionen und atmosphärischen Korrektionen haben.</translation>
    </message>
    <message>
      <location filename="../core/movement/epochs.py" />
      <source>Hardly any references agree. Check that both epochs have the same names, and the same units for angles and lengths, and check the precisions.</source>
      <translation>Kaum ein Stützpunkt passt zu den anderen. Prüfen Sie, ob beide Epochen dieselben Namen und dieselben Einheiten für Winkel und Längen haben, und prüfen Sie die Genauigkeiten.</translation>
    </message>
    <message>
      <location filename="../core/movement/epochs.py" />
      <source>The data cannot tell which of {names} stood still. Add reference points.</source>
      <translation>Die Daten lassen offen, welche von {names} fest geblieben sind. Nehmen Sie weitere Stützpunkte hinzu.</translation>
    </message>
    <message>
      <location filename="../core/movement/epochs.py" />
      <source>All shifts rest on {names} alone, whose own movement would hardly show.</source>
      <translation>Alle Verschiebungen beruhen allein auf {names}; eine Bewegung dort fiele kaum auf.</translation>
    </message>
    <message>
      <location filename="../core/movement/epochs.py" />
      <source>The first epoch has no distance, so it has no scale. Give control.</source>
      <translation>Die erste Epoche hat keine Strecke und damit keinen Maßstab. Geben Sie Festpunkte an.</translation>
    </message>
    <message>
      <location filename="../core/movement/epochs.py" />
      <source>One epoch is the mirror image of the other. Check that the directions of both run clockwise; for distances alone, give three control points.</source>
      <translation>Eine Epoche ist das Spiegelbild der anderen. Prüfen Sie, ob die Richtungen beider im Uhrzeigersinn zählen; geben Sie bei reinen Streckennetzen drei Festpunkte an.</translation>
    </message>
    <message>
      <location filename="../core/movement/epochs.py" />
      <source>The second epoch's lengths are {ratio:.4g} times the first's. Give both in one unit, or name it in the header, as in “distance [ft]”.</source>
      <translation>Die Längen der zweiten Epoche sind das {ratio:.4g}-Fache der ersten. Geben Sie beide in einer Einheit an, oder nennen Sie diese im Spaltenkopf, etwa „distance [ft]“.</translation>
    </message>
    <message>
      <location filename="../core/movement/epochs.py" />
      <source>The first epoch misses the control by up to {length}, so the map and the directions of the shifts may be wrong. Check the control's names, axes and unit.</source>
      <translation>Die erste Epoche verfehlt die Festpunkte um bis zu {length}; die Karte und die Richtungen der Verschiebungen können daher falsch sein. Prüfen Sie Namen, Achsen und Einheit der Festpunkte.</translation>
    </message>
    <message>
      <location filename="../core/movement/epochs.py" />
      <source>The second epoch's height differences are {ratio:.4g} times the first's. Give both the same sign and unit, or name it in the header, as in “dh [ft]”.</source>
      <translation>Die Höhenunterschiede der zweiten Epoche sind das {ratio:.4g}-Fache der ersten. Geben Sie beide mit demselben Vorzeichen und in einer Einheit an, oder nennen Sie diese im Spaltenkopf, etwa „dh [ft]“.</translation>
    </message>
    <message>
      <location filename="../core/movement/fitting.py" />
      <source>It lies far outside the common points, whose errors the fit magnifies.</source>
      <translation>Er liegt weit außerhalb der Passpunkte, deren Fehler die Einpassung vergrößert.</translation>
    </message>
    <message>
      <location filename="../core/movement/fitting.py" />
      <source>It has no coordinates.</source>
      <translation>Er hat keine Koordinaten.</translation>
    </message>
    <message>
      <location filename="../core/movement/fitting.py" />
      <source>The points have too few in common with the control: {names}. It takes two at different places, with the same name in both.</source>
      <translation>Es gibt zu wenige Passpunkte: {names}. Nötig sind zwei an verschiedenen Orten, mit demselben Namen in den Punkten und in den Festpunkten.</translation>
    </message>
    <message>
      <location filename="../core/movement/fitting.py" />
      <source>These common points stand twice among the points: {names}. Keep one of each.</source>
      <translation>Diese Passpunkte stehen zweimal unter den Punkten: {names}. Behalten Sie je einen.</translation>
    </message>
    <message>
      <location filename="../core/movement/fitting.py" />
      <source>The points are a mirror image of the control. Exchange east and north (x and y) in one of the two, or check that the site's directions were read clockwise.</source>
      <translation>Die Punkte sind ein Spiegelbild der Festpunkte. Vertauschen Sie auf einer Seite Ost und Nord (x und y), oder prüfen Sie, ob die Richtungen der Aufnahme im Uhrzeigersinn zählen.</translation>
    </message>
    <message>
      <location filename="../core/movement/fitting.py" />
      <source>Lengths in the control are {ratio:.4g} times those between the points. Check the common points' names, and give both in one unit or choose the model with a scale.</source>
      <translation>Die Längen zwischen den Festpunkten sind das {ratio:.4g}-Fache derer zwischen den Punkten. Prüfen Sie die Namen der Passpunkte, und geben Sie beide in einer Einheit an oder wählen Sie das Modell mit Maßstab.</translation>
    </message>
    <message>
      <location filename="../core/movement/fitting.py" />
      <source>The points fit the control only if {names} exchange their names.</source>
      <translation>Die Punkte passen nur zu den Festpunkten, wenn {names} ihre Namen tauschen.</translation>
    </message>
    <message>
      <location filename="../core/movement/fitting.py" />
      <source>They rest on one common point, which nothing checks. Add another.</source>
      <translation>Sie beruhen auf einem Passpunkt, den nichts kontrolliert. Nehmen Sie einen weiteren hinzu.</translation>
    </message>
    <message>
      <location filename="../core/movement/fitting.py" />
      <source>Two common points check little: at most their distance. A shift across their line, exchanged names or a mirrored frame would not show. Add a third.</source>
      <translation>Zwei Passpunkte kontrollieren wenig: höchstens ihren Abstand. Eine Verschiebung quer zu ihrer Linie, vertauschte Namen oder ein gespiegeltes System fielen nicht auf. Nehmen Sie einen dritten hinzu.</translation>
    </message>
    <message>
      <location filename="../core/movement/fitting.py" />
      <source>The common points lie on a line, so a mirrored frame would not show.</source>
      <translation>Die Passpunkte liegen auf einer Geraden; ein gespiegeltes System fiele daher nicht auf.</translation>
    </message>
    <message>
      <location filename="../core/movement/fitting.py" />
      <source>The common points do not fit, and none stands out. Check their names and the precisions (SOURCE_SD, CONTROL_SD).</source>
      <translation>Die Passpunkte passen nicht, und keiner sticht heraus. Prüfen Sie ihre Namen und die Genauigkeiten (SOURCE_SD, CONTROL_SD).</translation>
    </message>
    <message>
      <location filename="../core/movement/fitting.py" />
      <source>The common points fit only with a scale. Choose that model (MODEL).</source>
      <translation>Die Passpunkte passen nur mit einem Maßstab. Wählen Sie dieses Modell (MODEL).</translation>
    </message>
    <message>
      <location filename="../core/movement/fitting.py" />
      <source>These do not fit, and pull the others along: {names}. Correct or exclude them.</source>
      <translation>Diese Punkte passen nicht und ziehen die anderen mit: {names}. Berichtigen Sie sie, oder schließen Sie sie aus.</translation>
    </message>
    <message>
      <location filename="../core/movement/fitting.py" />
      <source>These do not fit, and were left out of the fit: {names}.</source>
      <translation>Diese Punkte passen nicht und wurden von der Einpassung ausgeschlossen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/movement/fitting.py" />
      <source>One of {names} does not fit. It takes a further common point to tell which.</source>
      <translation>Einer von {names} passt nicht. Welcher, zeigt erst ein weiterer Passpunkt.</translation>
    </message>
    <message>
      <location filename="../core/movement/similarity.py" />
      <source>These names differ only by case, so they are two points: {names}. Spell them alike.</source>
      <translation>Diese Namen unterscheiden sich nur in der Groß- und Kleinschreibung und gelten daher als zwei Punkte: {names}. Schreiben Sie sie gleich.</translation>
    </message>
    <message>
      <location filename="../core/planning/all_circles.py" />
      <source>The control has more than {limit} triples that one station could sight. Set a shorter longest sight (MAX_SIGHT), or select fewer control points.</source>
      <translation>Die Festpunkte bilden mehr als {limit} Tripel, die sich von einem Standpunkt aus anzielen ließen. Verringern Sie die größte Zielweite (MAX_SIGHT) oder wählen Sie weniger Festpunkte aus.</translation>
    </message>
    <message>
      <location filename="../core/planning/design.py" />
      <source>The figure of {point} is ambiguous: its precision holds, but the adjustment will need an approximate position.</source>
      <translation>Die Figur von {point} ist mehrdeutig: Die Genauigkeit gilt, aber die Ausgleichung wird Näherungskoordinaten brauchen.</translation>
    </message>
    <message>
      <location filename="../core/planning/design.py" />
      <source>{point} has no position. Draw it, or fill in its coordinates.</source>
      <translation>{point} hat keine Lage. Zeichnen Sie den Punkt oder tragen Sie seine Koordinaten ein.</translation>
    </message>
    <message>
      <location filename="../core/planning/design.py" />
      <source>Too few observations fix {point}: it has no sight. Add some, or move it.</source>
      <translation>Zu wenige Beobachtungen bestimmen {point}: Der Punkt hat keine Visur. Ergänzen Sie Visuren oder verlegen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../core/planning/design.py" />
      <source>More than {limit} sights are in reach. Shorten MAX_SIGHT, or give SIGHTS.</source>
      <translation>Mehr als {limit} Visuren sind in Reichweite. Verkürzen Sie MAX_SIGHT oder geben Sie SIGHTS an.</translation>
    </message>
    <message>
      <location filename="../core/planning/map/frame.py" />
      <source>The map would have {columns:.6g} × {rows:.6g} pixels; the limit is {most} in all and {side} along a side. Choose a larger pixel size (PIXEL_SIZE) or a smaller extent (EXTENT).</source>
      <translation>Die Karte hätte {columns:.6g} × {rows:.6g} Pixel; die Grenze liegt bei {most} insgesamt und {side} je Seite. Wählen Sie größere Pixel (PIXEL_SIZE) oder eine kleinere Ausdehnung (EXTENT).</translation>
    </message>
    <message>
      <location filename="../core/planning/map/frame.py" />
      <source>This method needs {needed} control points at different places, and there are only {count}. Add control points (CONTROL) or choose another method (METHOD).</source>
      <translation>Dieses Verfahren braucht {needed} Festpunkte an verschiedenen Orten; vorhanden: {count}. Ergänzen Sie Festpunkte (CONTROL) oder wählen Sie ein anderes Verfahren (METHOD).</translation>
    </message>
    <message>
      <location filename="../core/planning/map/levels.py" />
      <source>“{text}” is not a length above zero. Separate the levels by blanks, like 0.01 0.02 0.05.</source>
      <translation>„{text}“ ist keine Länge über null. Trennen Sie die Stufen durch Leerzeichen, etwa 0.01 0.02 0.05.</translation>
    </message>
    <message>
      <location filename="../core/planning/map/levels.py" />
      <source>Give at most {limit} levels.</source>
      <translation>Geben Sie höchstens {limit} Stufen an.</translation>
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>The terrain model has no data at the site, so it hides no target.</source>
      <translation>Das Geländemodell hat am Standort keine Daten und verdeckt daher kein Ziel.</translation>
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>The terrain hides good targets: {targets}.</source>
      <translation>Das Gelände verdeckt gute Ziele: {targets}.</translation>
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>{point} has no position: its geometry is empty, or has no place in the control's CRS. Draw the site, or check its layer's CRS.</source>
      <translation>{point} hat keine Lage: Die Geometrie ist leer oder liegt außerhalb des KBS der Festpunkte. Zeichnen Sie den Standort oder prüfen Sie das KBS seines Layers.</translation>
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>Hidden by the terrain: {targets}.</source>
      <translation>Vom Gelände verdeckt: {targets}.</translation>
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>Beyond the longest sight (MAX_SIGHT): {count}.</source>
      <translation>Jenseits der größten Zielweite (MAX_SIGHT): {count}.</translation>
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>Hidden by OBSTACLES, as all are from inside a polygon: {count}.</source>
      <translation>Durch OBSTACLES verdeckt, wie alle aus dem Inneren eines Polygons: {count}.</translation>
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>Not listed for it in SIGHTS: {count}.</source>
      <translation>Für ihn nicht in SIGHTS aufgeführt: {count}.</translation>
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>At the site itself: {count}.</source>
      <translation>Am Standort selbst: {count}.</translation>
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>Too few targets are in reach of {point}: {count} of the {fewest} needed.</source>
      <translation>Von {point} aus sind zu wenige Ziele erreichbar: {count} von {fewest} nötigen.</translation>
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>Move the site, add control, or allow more sights.</source>
      <translation>Verlegen Sie den Standort, ergänzen Sie Festpunkte oder lassen Sie mehr Visuren zu.</translation>
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>{point} lies on the dangerous circle through {others} (a line, if they are in one), and no choice of targets in reach fixes it. Move the site, bring a target off that circle into reach, or measure a distance.</source>
      <translation>{point} liegt auf dem gefährlichen Kreis durch {others} (einer Geraden, wenn sie auf einer liegen), und keine Auswahl erreichbarer Ziele bestimmt den Punkt. Verlegen Sie den Standort, machen Sie ein Ziel abseits dieses Kreises erreichbar oder messen Sie eine Strecke.</translation>
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>The sights between {others} and {point} are parallel, or nearly so, and no choice of targets in reach fixes it. Move the site off their line, or add a target at the side.</source>
      <translation>Die Visuren zwischen {others} und {point} sind parallel oder fast parallel, und keine Auswahl erreichbarer Ziele bestimmt den Punkt. Verlegen Sie den Standort aus ihrer Flucht oder ergänzen Sie ein seitliches Ziel.</translation>
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>No choice of targets in reach fixes {point}: some of {others} coincide, or lie in one direction from it. Move the site, or add a target at the side.</source>
      <translation>Keine Auswahl erreichbarer Ziele bestimmt {point}: Einige von {others} fallen zusammen oder liegen von dort in derselben Richtung. Verlegen Sie den Standort oder ergänzen Sie ein seitliches Ziel.</translation>
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>The figure is ambiguous: two positions fit these distances, {point} and its mirror image in the line of the targets. Add a target off that line, or give the adjustment an approximate position.</source>
      <translation>Die Figur ist mehrdeutig: Zwei Lagen passen zu diesen Strecken, {point} und sein Spiegelbild an der Geraden der Ziele. Ergänzen Sie ein Ziel abseits dieser Geraden oder geben Sie der Ausgleichung Näherungskoordinaten.</translation>
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>Only {count} of the {wanted} targets asked for are in reach.</source>
      <translation>Von den {wanted} gewünschten Zielen sind nur {count} erreichbar.</translation>
    </message>
    <message>
      <location filename="../core/planning/messages.py" />
      <source>The {available} targets in reach are too many for an exhaustive search; these were chosen by a heuristic, and a better choice may exist.</source>
      <translation>Die {available} erreichbaren Ziele sind zu viele für eine vollständige Suche; diese hat eine Heuristik gewählt, und es kann eine bessere Wahl geben.</translation>
    </message>
    <message>
      <location filename="../core/planning/plan.py" />
      <source>This method needs at least {fewest} targets, but the number of targets (TARGET_COUNT) is {count}. Raise it, or set 0 for all in reach.</source>
      <translation>Dieses Verfahren braucht mindestens {fewest} Ziele, aber die Anzahl der Ziele (TARGET_COUNT) ist {count}. Erhöhen Sie sie oder setzen Sie 0 für alle erreichbaren.</translation>
    </message>
    <message>
      <location filename="../core/planning/plan.py" />
      <source>The plan would hold more than {limit} sights. Ask for fewer targets (TARGET_COUNT) or ALTERNATIVES, set a shorter longest sight (MAX_SIGHT), or select fewer sites.</source>
      <translation>Der Plan enthielte mehr als {limit} Visuren. Verlangen Sie weniger Ziele (TARGET_COUNT) oder ALTERNATIVES, verringern Sie die größte Zielweite (MAX_SIGHT) oder wählen Sie weniger Standorte aus.</translation>
    </message>
    <message>
      <location filename="../core/presentation/cautions.py" />
      <source>The readings look like {unit}. If so, choose that angle unit (ANGLE_UNIT).</source>
      <translation>Die Ablesungen sehen nach {unit} aus. Wählen Sie dann diese Winkeleinheit (ANGLE_UNIT).</translation>
    </message>
    <message>
      <location filename="../core/presentation/cautions.py" />
      <source>No reading is above 360, so they could be degrees (ANGLE_UNIT).</source>
      <translation>Keine Ablesung liegt über 360; es könnten also auch Grad sein (ANGLE_UNIT).</translation>
    </message>
    <message>
      <location filename="../core/presentation/cautions.py" />
      <source>Their decimals could be minutes and seconds, as in DDD.MMSS.</source>
      <translation>Die Nachkommastellen könnten Minuten und Sekunden sein, wie in DDD.MMSS.</translation>
    </message>
    <message>
      <location filename="../core/presentation/cautions.py" />
      <source>The control's x looks like a northing. If so, exchange its two coordinates.</source>
      <translation>Das x der Festpunkte sieht wie ein Hochwert aus. Vertauschen Sie dann ihre beiden Koordinaten.</translation>
    </message>
    <message>
      <location filename="../core/presentation/cautions.py" />
      <source>The observers' x looks like a northing. If so, exchange the two coordinates.</source>
      <translation>Das x der Standorte sieht wie ein Nordwert aus. Falls ja, vertauschen Sie die beiden Koordinaten.</translation>
    </message>
    <message>
      <location filename="../core/presentation/cautions.py" />
      <source>This job cannot test its axes: they were taken as x {x} and y {y}.</source>
      <translation>Dieser Auftrag kann seine Achsen nicht prüfen: Angenommen wurde x nach {x} und y nach {y}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/cautions.py" />
      <source>This job cannot test all its conventions: angles were taken in {unit}, clockwise, with x {x} and y {y}.</source>
      <translation>Dieser Auftrag kann nicht alle seine Konventionen prüfen: Winkel wurden in {unit} gelesen, im Uhrzeigersinn, mit x nach {x} und y nach {y}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/cautions.py" />
      <source>distances by {ppm} ppm, up to {most}</source>
      <translation>die Strecken um {ppm} ppm, bis zu {most}</translation>
    </message>
    <message>
      <location filename="../core/presentation/cautions.py" />
      <source>angles by up to {most}</source>
      <translation>die Winkel um bis zu {most}</translation>
    </message>
    <message>
      <location filename="../core/presentation/cautions.py" />
      <source>The reduction to the grid (OBSERVED_ON, NORTH) changed {amounts}.</source>
      <translation>Die Reduktion in das Gitter (OBSERVED_ON, NORTH) änderte {amounts}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/cautions.py" />
      <source>{one} and {other}</source>
      <translation>{one} und {other}</translation>
    </message>
    <message>
      <location filename="../core/presentation/cautions.py" />
      <source>Two names on one spot, one of them unchecked: {pairs}. A name was probably mistyped; under one name, the sights would check each other.</source>
      <translation>Zwei Namen an einer Stelle, einer davon unkontrolliert: {pairs}. Vermutlich ist ein Name vertippt; unter einem Namen würden sich die Visuren gegenseitig kontrollieren.</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>None: a local frame, with precisions in the inner datum of all points</source>
      <translation>Keine: örtliches System, Genauigkeiten im inneren Datum aller Punkte</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>Held fixed, with their errors propagated: {names}.</source>
      <translation>Festgehalten, mit Fortpflanzung ihrer Fehler: {names}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>Adjusted by their weights: {names}.</source>
      <translation>Nach ihren Gewichten ausgeglichen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>A free net, placed with the least squared shifts of: {names}.</source>
      <translation>Freies Netz, gelagert mit kleinster Quadratsumme der Verschiebungen von: {names}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>Computed anew, as a check: {names}.</source>
      <translation>Zur Kontrolle neu berechnet: {names}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>Taken as free of error: {names}.</source>
      <translation>Als fehlerfrei angenommen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>GNSS positions, adjusted by their weights: {count}.</source>
      <translation>GNSS-Positionen, nach ihren Gewichten ausgeglichen: {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>No control point took part.</source>
      <translation>Kein Festpunkt war beteiligt.</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>LOCAL FRAME: no control was given, so these are no real coordinates.</source>
      <translation>ÖRTLICHES SYSTEM: Es wurden keine Festpunkte angegeben, daher sind dies keine Landeskoordinaten.</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>The first station is put at east 1000, north 5000; north is that of the azimuths.</source>
      <translation>Der erste Standpunkt liegt bei Ost 1000, Nord 5000; Nord folgt aus den Richtungswinkeln.</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>The first station is put at east 1000, north 5000, and its first placed target due north.</source>
      <translation>Der erste Standpunkt liegt bei Ost 1000, Nord 5000, sein erstes berechnetes Ziel genau im Norden.</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>Heights count from 100 at the first station.</source>
      <translation>Die Höhen beziehen sich auf 100 am ersten Standpunkt.</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>Do not give the layers a CRS. For real coordinates, choose control.</source>
      <translation>Weisen Sie den Layern kein KBS zu. Wählen Sie für Landeskoordinaten Festpunkte.</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>Or fit these points to it: “Fit points to control” (fitpoints).</source>
      <translation>Oder passen Sie diese Punkte darauf ein: „Punkte auf Festpunkte einpassen“ (fitpoints).</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>NO SCALE: the net has no distance, so only its shape is known. All lengths that follow from it are arbitrary, its errors too. Measure one distance.</source>
      <translation>KEIN MASSSTAB: Das Netz hat keine Strecke, daher ist nur seine Form bekannt. Alle daraus folgenden Längen sind willkürlich, auch seine Fehler. Messen Sie eine Strecke.</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>Scale fitted to the distances of the group of {name}: {value} ± {sd}.</source>
      <translation>Geschätzter Maßstab der Strecken in der Gruppe von {name}: {value} ± {sd}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>No scale was fitted to the groups of these points: {names}. It takes distances and two control points that they tie together.</source>
      <translation>Für die Gruppen dieser Punkte wurde kein Maßstab geschätzt: {names}. Dazu braucht es Strecken und zwei durch sie verbundene Festpunkte.</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>Constant added to the distances of the group of {name}: {value} ± {sd}.</source>
      <translation>Additionskonstante der Strecken in der Gruppe von {name}: {value} ± {sd}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>No constant was fitted to the groups of these points: {names}. It takes distances that other observations check, and beside a scale, of unlike lengths.</source>
      <translation>Für die Gruppen dieser Punkte wurde keine Additionskonstante geschätzt: {names}. Dazu braucht es kontrollierte Strecken, neben einem Maßstab solche verschiedener Länge.</translation>
    </message>
    <message>
      <location filename="../core/presentation/datum.py" />
      <source>Further groups, in the output layer: {count}.</source>
      <translation>Weitere Gruppen, im Ausgabelayer: {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/markup.py" />
      <source>explained by finding {number}</source>
      <translation>erklärt durch Befund {number}</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/markup.py" />
      <source>finding {number}</source>
      <translation>Befund {number}</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/markup.py" />
      <source>Shown: {shown} of {count}, the worst first. Omitted: {omitted}.</source>
      <translation>Gezeigt: {shown} von {count}, die schlechtesten zuerst. Ausgelassen: {omitted}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>No point has a position, so there is nothing to draw.</source>
      <translation>Kein Punkt hat eine Lage, daher gibt es nichts zu zeichnen.</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Drawn in full: the worst {shown} of {count} computed points. The others are grey dots; their sights, ellipses and circles are omitted.</source>
      <translation>Vollständig gezeichnet: die schlechtesten {shown} von {count} berechneten Punkten. Die übrigen sind graue Punkte ohne Visuren, Ellipsen und Kreise.</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Detail near {name}</source>
      <translation>Ausschnitt bei {name}</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Side shot</source>
      <translation>Detailpunkt</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Suspect side shot</source>
      <translation>Verdächtiger Detailpunkt</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Sights omitted: {count}.</source>
      <translation>Ausgelassene Visuren: {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Sight</source>
      <translation>Visur</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Ambiguous sight</source>
      <translation>Mehrdeutige Visur</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Sight left out</source>
      <translation>Ausgeschlossene Visur</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Outlier</source>
      <translation>Ausreißer</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Dangerous circle, well clear</source>
      <translation>Gefährlicher Kreis, weit genug</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Dangerous circle, too near</source>
      <translation>Gefährlicher Kreis, zu nah</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Dangerous circles omitted: {count}.</source>
      <translation>Ausgelassene gefährliche Kreise: {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>{confidence:g} % region that is no ellipse, true to scale</source>
      <translation>{confidence:g}-%-Bereich, der keine Ellipse ist, maßstäblich</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>{length} in the {confidence:g} % ellipses magnified ×{factor:.0f}</source>
      <translation>{length} in den {confidence:g}-%-Ellipsen, vergrößert ×{factor:.0f}</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Control points omitted: {count}.</source>
      <translation>Ausgelassene Festpunkte: {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Direction of a shift</source>
      <translation>Richtung einer Verschiebung</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Control point</source>
      <translation>Festpunkt</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>New point</source>
      <translation>Neupunkt</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Weak point</source>
      <translation>Schwacher Punkt</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Suspect point</source>
      <translation>Verdächtiger Punkt</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Control point in doubt</source>
      <translation>Zweifelhafter Festpunkt</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Names omitted for lack of room: {count}.</source>
      <translation>Aus Platzmangel ausgelassene Namen: {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/drawing/sketch.py" />
      <source>Failed points have no position and are not drawn.</source>
      <translation>Ungelöste Punkte haben keine Lage und sind nicht gezeichnet.</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Fix</source>
      <translation>Ortung</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>East</source>
      <translation>Ost</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>North</source>
      <translation>Nord</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Message</source>
      <translation>Meldung</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>SD east</source>
      <translation>σ Rechts</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>SD north</source>
      <translation>σ Hoch</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Covariance</source>
      <translation>Kovarianz</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>From sights</source>
      <translation>Aus Beobachtungen</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>From bearings</source>
      <translation>Aus Peilungen</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>From control</source>
      <translation>Aus Festpunkten</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>From the observers' positions</source>
      <translation>Aus den Standorten</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Semi-axis a</source>
      <translation>Halbachse a</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Semi-axis b</source>
      <translation>Halbachse b</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Azimuth of a</source>
      <translation>Richtungswinkel von a</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Redundancy</source>
      <translation>Redundanz</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>SD height</source>
      <translation>σ Höhe</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Height status</source>
      <translation>Höhenstatus</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Message on the height</source>
      <translation>Meldung zur Höhe</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Fitted scale</source>
      <translation>Geschätzter Maßstab</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>SD scale</source>
      <translation>σ Maßstab</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Fitted constant</source>
      <translation>Geschätzte Additionskonstante</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>SD constant</source>
      <translation>σ Konstante</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Covariance east, height</source>
      <translation>Kovarianz Ost, Höhe</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Covariance north, height</source>
      <translation>Kovarianz Nord, Höhe</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Height checked</source>
      <translation>Höhe kontrolliert</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Code</source>
      <translation>Code</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Confidence (%)</source>
      <translation>Konfidenzniveau (%)</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Scale of the geometry</source>
      <translation>Maßstab der Geometrie</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Shape</source>
      <translation>Form</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Targets</source>
      <translation>Ziele</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Radius</source>
      <translation>Radius</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Distance from the circle</source>
      <translation>Abstand vom Kreis</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Dangerous</source>
      <translation>Gefährlich</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Station</source>
      <translation>Standpunkt</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Observer</source>
      <translation>Beobachter</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Target</source>
      <translation>Ziel</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Backsight</source>
      <translation>Anschlussziel</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Set</source>
      <translation>Satz</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Observed</source>
      <translation>Messwert</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Residual</source>
      <translation>Verbesserung</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>SD</source>
      <translation>σ</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Estimated error</source>
      <translation>Geschätzter grober Fehler</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Detectable</source>
      <translation>Grenzwert</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Effect</source>
      <translation>Einfluss</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Verdict</source>
      <translation>Urteil</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Finding</source>
      <translation>Befund</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Row in the table</source>
      <translation>Zeile in der Tabelle</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Line in the file</source>
      <translation>Zeile in der Datei</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>File</source>
      <translation>Datei</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Other point</source>
      <translation>Anderer Punkt</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Size</source>
      <translation>Betrag</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Test value</source>
      <translation>Testgröße</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Shift east</source>
      <translation>Versch. Ost</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Shift north</source>
      <translation>Versch. Nord</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Critical value</source>
      <translation>Kritischer Wert</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Dimensions checked</source>
      <translation>Geprüfte Dimensionen</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Shift in height</source>
      <translation>Versch. Höhe</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Share of the variance</source>
      <translation>Anteil an der Varianz</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>East by the control's east</source>
      <translation>Ost nach Ost des Festpunkts</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>East by the control's north</source>
      <translation>Ost nach Nord des Festpunkts</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>North by the control's east</source>
      <translation>Nord nach Ost des Festpunkts</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>North by the control's north</source>
      <translation>Nord nach Nord des Festpunkts</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>East by the observation</source>
      <translation>Ost nach der Beobachtung</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>North by the observation</source>
      <translation>Nord nach der Beobachtung</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Distance</source>
      <translation>Strecke</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>SD distance</source>
      <translation>σ Strecke</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Azimuth</source>
      <translation>Richtungswinkel</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>SD azimuth</source>
      <translation>σ Richtungswinkel</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Ratio</source>
      <translation>Verhältnis</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Direction</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Zenith angle</source>
      <translation>Zenitwinkel</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Slope distance</source>
      <translation>Schrägstrecke</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Horizontal distance</source>
      <translation>Horizontalstrecke</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Angle</source>
      <translation>Winkel</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>SD direction</source>
      <translation>σ Richtung</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>SD angle</source>
      <translation>σ Winkel</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>SD zenith</source>
      <translation>σ Zenitwinkel</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Instrument height</source>
      <translation>Instrumentenhöhe</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Target height</source>
      <translation>Zielhöhe</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Levelled difference</source>
      <translation>Nivellierter Höhenunterschied</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Line length</source>
      <translation>Weglänge</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>SD dh</source>
      <translation>σ dh</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Use</source>
      <translation>Verwenden</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Role</source>
      <translation>Rolle</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Role of the height</source>
      <translation>Rolle der Höhe</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Directions merged</source>
      <translation>Gemittelte Richtungen</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Spread of the directions</source>
      <translation>Streuung der Richtungen</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Distances merged</source>
      <translation>Gemittelte Strecken</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Spread of the distances</source>
      <translation>Streuung der Strecken</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>SD X</source>
      <translation>σ X</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>SD Y</source>
      <translation>σ Y</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>SD Z</source>
      <translation>σ Z</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Covariance X, Y</source>
      <translation>Kovarianz X, Y</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Covariance X, Z</source>
      <translation>Kovarianz X, Z</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Covariance Y, Z</source>
      <translation>Kovarianz Y, Z</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Difference of east</source>
      <translation>Differenz Ost</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Difference of north</source>
      <translation>Differenz Nord</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Difference of height</source>
      <translation>Höhenunterschied</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Remedy</source>
      <translation>Abhilfe</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>For the actions</source>
      <translation>Für die Aktionen</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Column</source>
      <translation>Spalte</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>The file said</source>
      <translation>In der Datei</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Now</source>
      <translation>Jetzt</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Face</source>
      <translation>Lage</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Solution</source>
      <translation>Lösung</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Ellipsoidal height</source>
      <translation>Ellipsoidische Höhe</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Parameter</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Meaning</source>
      <translation>Bedeutung</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Largest error of east</source>
      <translation>Maximalfehler Ost</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Largest error of north</source>
      <translation>Maximalfehler Nord</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Share in the centroid</source>
      <translation>Anteil am Schwerpunkt</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Suspect target</source>
      <translation>Verdächtiges Ziel</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Control points sighted</source>
      <translation>Angezielte Festpunkte</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>First triple</source>
      <translation>Erstes Tripel</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Second triple</source>
      <translation>Zweites Tripel</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Limit for east</source>
      <translation>Grenzwert Ost</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Limit for north</source>
      <translation>Grenzwert Nord</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Limit exceeded</source>
      <translation>Grenzwert überschritten</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Shift</source>
      <translation>Verschiebung</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Verdict on the height</source>
      <translation>Urteil zur Höhe</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Detectable in height</source>
      <translation>Grenzwert der Höhe</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Epoch</source>
      <translation>Epoche</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Animal</source>
      <translation>Tier</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Time</source>
      <translation>Uhrzeit</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Quantity</source>
      <translation>Größe</translation>
    </message>
    <message>
      <location filename="../core/presentation/fields.py" />
      <source>Level</source>
      <translation>Stufe</translation>
    </message>
    <message>
      <location filename="../core/presentation/movement.py" />
      <source>Points that moved: {moved}. Ambiguous: {ambiguous}. Stable: {stable}.</source>
      <translation>Verschobene Punkte: {moved}. Mehrdeutig: {ambiguous}. Stabil: {stable}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/movement.py" />
      <source>Findings in the epochs' own sights: {count}.</source>
      <translation>Befunde in den Visuren der Epochen: {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/movement.py" />
      <source>{length} towards the azimuth {azimuth} {unit}</source>
      <translation>{length} zum Richtungswinkel {azimuth} {unit}</translation>
    </message>
    <message>
      <location filename="../core/presentation/movement.py" />
      <source>{} up</source>
      <translation>{} nach oben</translation>
    </message>
    <message>
      <location filename="../core/presentation/movement.py" />
      <source>{} down</source>
      <translation>{} nach unten</translation>
    </message>
    <message>
      <location filename="../core/presentation/movement.py" />
      <source>{point} moved {how}.</source>
      <translation>{point} ist verschoben: {how}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/movement.py" />
      <source>Comparison of two epochs, Neupunkt, {date}</source>
      <translation>Vergleich zweier Epochen, Neupunkt, {date}</translation>
    </message>
    <message>
      <location filename="../core/presentation/movement.py" />
      <source>Shifts in the plane</source>
      <translation>Verschiebungen in der Lage</translation>
    </message>
    <message>
      <location filename="../core/presentation/movement.py" />
      <source>Shifts in height</source>
      <translation>Verschiebungen in der Höhe</translation>
    </message>
    <message>
      <location filename="../core/presentation/movement.py" />
      <source>Shifts are after minus before, against the stable references. Each is tested at {level:g} %. A shift below the detectable one may well pass as stable.</source>
      <translation>Verschiebungen sind nachher minus vorher, bezogen auf die stabilen Stützpunkte. Jede wird mit {level:g} % getestet. Eine Verschiebung unter dem Grenzwert kann durchaus als stabil gelten.</translation>
    </message>
    <message>
      <location filename="../core/presentation/movement.py" />
      <source>Shifts and their {confidence:g} % ellipses are magnified {factor:.0f} times. Triangles are stable references, squares have moved, and diamonds are ambiguous.</source>
      <translation>Die Verschiebungen und ihre {confidence:g}-%-Ellipsen sind {factor:.0f}-fach vergrößert. Dreiecke sind stabile Stützpunkte, Quadrate verschobene und Rauten mehrdeutige Punkte.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/budget.py" />
      <source>Each source's share of the point's variance. dE and dN are how far the point moves east and north if an observation grows by one unit. dE/de and the like are how far it moves if a control point moves by one, east (de) or north (dn).</source>
      <translation>Der Anteil jeder Quelle an der Varianz des Punkts. dE und dN geben an, wie weit der Punkt nach Ost und Nord wandert, wenn eine Beobachtung um eine Einheit wächst. dE/de usw. geben an, wie weit er wandert, wenn sich ein Festpunkt um eine Einheit nach Ost (de) oder Nord (dn) verschiebt.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/budget.py" />
      <source>Source</source>
      <translation>Quelle</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/budget.py" />
      <source>Share</source>
      <translation>Anteil</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/budget.py" />
      <source>per</source>
      <translation>je</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/budget.py" />
      <source>The error budget table has all points.</source>
      <translation>Die Tabelle des Fehlerhaushalts enthält alle Punkte.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/budget.py" />
      <source>{count} smaller sources</source>
      <translation>{count} kleinere Quellen</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/budget.py" />
      <source>Better sights would help most.</source>
      <translation>Genauere Messungen brächten am meisten.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/budget.py" />
      <source>Better control would help most.</source>
      <translation>Genauere Festpunkte brächten am meisten.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/budget.py" />
      <source>Both matter.</source>
      <translation>Beides fällt ins Gewicht.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/budget.py" />
      <source>σ point {error}: {sights} % from the sights, {control} % from the control.</source>
      <translation>σ Punkt {error}: {sights} % aus den Visuren, {control} % aus den Festpunkten.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/budget.py" />
      <source>control point {name}</source>
      <translation>Festpunkt {name}</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/budget.py" />
      <source>all control points</source>
      <translation>alle Festpunkte</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/budget.py" />
      <source>all other observations</source>
      <translation>alle übrigen Beobachtungen</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/inputs.py" />
      <source>(added)</source>
      <translation>(hinzugefügt)</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/inputs.py" />
      <source>All is as the files say.</source>
      <translation>Alles ist wie in den Dateien.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/inputs.py" />
      <source>As given</source>
      <translation>Wie angegeben</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/inputs.py" />
      <source>As applied</source>
      <translation>Wie angewendet</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/inputs.py" />
      <source>{unit}; their errors in {small}</source>
      <translation>{unit}; ihre Fehler in {small}</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/inputs.py" />
      <source>Lengths</source>
      <translation>Längen</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/inputs.py" />
      <source>{unit}, clockwise; their errors in {small}</source>
      <translation>{unit}, im Uhrzeigersinn; ihre Fehler in {small}</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/inputs.py" />
      <source>Angles</source>
      <translation>Winkel</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/inputs.py" />
      <source>{least} to {most}</source>
      <translation>{least} bis {most}</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/inputs.py" />
      <source>Precision ({kind})</source>
      <translation>Genauigkeit ({kind})</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/inputs.py" />
      <source>Centring of the targets</source>
      <translation>Zentrierung der Ziele</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/inputs.py" />
      <source>Centring of the instrument</source>
      <translation>Zentrierung des Instruments</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/inputs.py" />
      <source>Scaled by each group's sigma0 (a posteriori), where it has redundancy</source>
      <translation>Mit dem Sigma0 jeder Gruppe skaliert (a posteriori), sofern sie Redundanz hat</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/inputs.py" />
      <source>From the stated precisions (a priori)</source>
      <translation>Aus den angegebenen Genauigkeiten (a priori)</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/inputs.py" />
      <source>Significance {significance:g} % for one test (|w| above {limit:.2f} fails), power {power:g} %</source>
      <translation>Signifikanzniveau {significance:g} % je Einzeltest (|w| über {limit:.2f} besteht nicht), Testgüte {power:g} %</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/inputs.py" />
      <source>Tests</source>
      <translation>Tests</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/inputs.py" />
      <source>Flagged, and kept in the adjustment</source>
      <translation>Markiert und in der Ausgleichung belassen</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/inputs.py" />
      <source>Left out one by one, while they can be singled out</source>
      <translation>Einzeln ausgeschlossen, solange sie sich lokalisieren lassen</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/inputs.py" />
      <source>Dilution of precision above {limit:g}</source>
      <translation>Fehlerverstärkung (DOP) über {limit:g}</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/misclosures.py" />
      <source>Observed minus known, before the adjustment. The angular misclosure is spread evenly before the linear one is computed. Without orientation, only the distance between the ends is checked.</source>
      <translation>Ist minus Soll, vor der Ausgleichung. Der Winkelabschlussfehler wird gleichmäßig verteilt, bevor der lineare berechnet wird. Ohne Richtungsanschluss wird nur der Abstand der Enden geprüft.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/misclosures.py" />
      <source>Observed minus known, before the adjustment.</source>
      <translation>Ist minus Soll, vor der Ausgleichung.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/misclosures.py" />
      <source>Shown: the longest {shown} of {count}.</source>
      <translation>Gezeigt: die längsten {shown} von {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/misclosures.py" />
      <source>at no end</source>
      <translation>an keinem Ende</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/misclosures.py" />
      <source>at one end</source>
      <translation>an einem Ende</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/misclosures.py" />
      <source>at both ends</source>
      <translation>an beiden Enden</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/misclosures.py" />
      <source>closed loop</source>
      <translation>Ringpolygon</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/misclosures.py" />
      <source>Traverse</source>
      <translation>Polygonzug</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/misclosures.py" />
      <source>Oriented</source>
      <translation>Orientiert</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/misclosures.py" />
      <source>Legs</source>
      <translation>Seiten</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/misclosures.py" />
      <source>Length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/misclosures.py" />
      <source>Angular misclosure</source>
      <translation>Winkelabschlussfehler</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/misclosures.py" />
      <source>Linear misclosure</source>
      <translation>Linearer Abschlussfehler</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/misclosures.py" />
      <source>Levelled line or loop</source>
      <translation>Nivellementlinie oder -schleife</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/misclosures.py" />
      <source>Sections</source>
      <translation>Abschnitte</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/misclosures.py" />
      <source>Misclosure</source>
      <translation>Abschlussfehler</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/misclosures.py" />
      <source>Expected SD</source>
      <translation>Erwartete Standardabw.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>Directions</source>
      <translation>Richtungen</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>Orientation</source>
      <translation>Orientierung</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>A set's orientation, added to a circle reading, gives the azimuth.</source>
      <translation>Die Orientierung eines Satzes ergibt, zu einer Kreisablesung addiert, den Richtungswinkel.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>The residual v is adjusted minus observed. r is the share of an error that shows in v, and w is Baarda's test figure. Error is what the observation is too large by, if it alone is wrong. MDB is the least error that the test detects, and effect the largest shift of a new point that such an error causes. One fault also raises its neighbours' w, so only the best explanation is an outlier.</source>
      <translation>Die Verbesserung v ist ausgeglichener minus beobachteter Wert. Der Redundanzanteil r ist der Teil eines Fehlers, der sich in v zeigt, w die normierte Verbesserung nach Baarda. Fehler ist der Betrag, um den die Beobachtung zu groß ist, wenn sie allein falsch ist. MDB ist der kleinste Fehler, den der Test aufdeckt, Einfluss die größte Verschiebung eines Neupunkts durch einen solchen Fehler. Ein grober Fehler erhöht auch das w seiner Nachbarn; daher gilt nur die beste Erklärung als Ausreißer.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>Kind (set)</source>
      <translation>Art (Satz)</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>Directions, azimuths and angles</source>
      <translation>Richtungen, Richtungswinkel und Winkel</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>Distances</source>
      <translation>Strecken</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>Observation</source>
      <translation>Beobachtung</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>Component</source>
      <translation>Komponente</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>GNSS vectors and positions</source>
      <translation>GNSS-Vektoren und -Positionen</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>Each runs from mark to mark: target minus station.</source>
      <translation>Jeder gilt von Marke zu Marke: Ziel minus Standpunkt.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>Zenith angles are corrected for curvature and refraction (k = {k:g}).</source>
      <translation>Zenitwinkel sind wegen Erdkrümmung und Refraktion korrigiert (k = {k:g}).</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>Zenith angles are taken on a flat earth, without refraction.</source>
      <translation>Zenitwinkel gelten für eine ebene Erde ohne Refraktion.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>zenith angle</source>
      <translation>Zenitwinkel</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>levelled</source>
      <translation>nivelliert</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>Slope distances without a zenith angle</source>
      <translation>Schrägstrecken ohne Zenitwinkel</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>Height differences</source>
      <translation>Höhenunterschiede</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>Error</source>
      <translation>Fehler</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>MDB</source>
      <translation>MDB</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/observations.py" />
      <source>The residuals layer has them all.</source>
      <translation>Der Layer der Verbesserungen enthält alle.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/page.py" />
      <source>Adjustment report, Neupunkt, {date}</source>
      <translation>Protokoll der Ausgleichung, Neupunkt, {date}</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/page.py" />
      <source>en</source>
      <translation>de</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/page.py" />
      <source>Place and date</source>
      <translation>Ort und Datum</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/page.py" />
      <source>Signature</source>
      <translation>Unterschrift</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/page.py" />
      <source>Misclosures</source>
      <translation>Abschlussfehler</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/page.py" />
      <source>Sketch</source>
      <translation>Netzskizze</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/page.py" />
      <source>Details of the verdict</source>
      <translation>Einzelheiten zum Urteil</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/page.py" />
      <source>All misclosures</source>
      <translation>Alle Abschlussfehler</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/page.py" />
      <source>Files and edits</source>
      <translation>Dateien und Änderungen</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/page.py" />
      <source>Settings and units</source>
      <translation>Einstellungen und Einheiten</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/page.py" />
      <source>Coordinates and precisions</source>
      <translation>Koordinaten und Genauigkeiten</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/page.py" />
      <source>The working</source>
      <translation>Rechengang</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/page.py" />
      <source>Orientations</source>
      <translation>Orientierungen</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/page.py" />
      <source>Side shots</source>
      <translation>Detailpunkte</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>The layer of new points has them all.</source>
      <translation>Der Layer der Neupunkte enthält alle.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>Precisions</source>
      <translation>Genauigkeiten</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>The squares of the shares from sights and control add up to that of the point error. a and b are the semi-axes of the standard ellipse, then of the {confidence:g} % ellipse. DOP is how much the figure magnifies errors. The redundancy r and σ₀ are those of the point's group; a σ₀ of about 1 is expected.</source>
      <translation>Die Quadrate der Anteile aus Visuren und Festpunkten ergeben zusammen das des Punktlagefehlers. a und b sind die Halbachsen der Standardellipse, dann der {confidence:g}-%-Ellipse. DOP gibt an, wie stark die Figur Fehler vergrößert. Die Redundanz r und σ₀ sind die der Gruppe des Punktes; erwartet wird ein σ₀ von etwa 1.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>The share from control is that of the known heights and of the positions. The redundancy r and σ₀ are those of the point's group.</source>
      <translation>Der Anteil aus Festpunkten ist der aus den bekannten Höhen und aus der Lage. Die Redundanz r und σ₀ sind die der Gruppe des Punktes.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>The layer of heights has them all.</source>
      <translation>Der Layer der Höhen enthält alle.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>Each was measured from one station only, so nothing checks it. Its sights are in the residuals layer.</source>
      <translation>Jeder wurde nur von einem Standpunkt gemessen und ist daher unkontrolliert. Seine Visuren stehen im Layer der Verbesserungen.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>Longitude</source>
      <translation>Länge</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>Latitude</source>
      <translation>Breite</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>Local east</source>
      <translation>Ost (örtlich)</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>Local north</source>
      <translation>Nord (örtlich)</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>nothing checks it</source>
      <translation>unkontrolliert</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>in part</source>
      <translation>teilweise</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>Obs.</source>
      <translation>Beob.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>The shift is where a point was seen minus where it is listed. Dim. is the number of dimensions in which a shift would show: at 1 only that part of it is tested, at 0 nothing checks the point. One fault also raises its neighbours' tests, so only the best explanation is suspect; equally good ones are all ambiguous.</source>
      <translation>Die Verschiebung ist die beobachtete Lage eines Punkts minus seine Solllage. Dim. ist die Zahl der Dimensionen, in denen eine Verschiebung auffiele: Bei 1 wird nur dieser Teil getestet, bei 0 ist der Punkt unkontrolliert. Ein Fehler erhöht auch die Testgrößen der Nachbarn; daher ist nur die beste Erklärung verdächtig, gleich gute sind alle mehrdeutig.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>The control check layer has them all.</source>
      <translation>Der Layer der Festpunktprüfung enthält alle.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>Known heights</source>
      <translation>Bekannte Höhen</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>As computed from the observations</source>
      <translation>Aus den Beobachtungen berechnet</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>fixed</source>
      <translation>fest</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>weighted</source>
      <translation>gewichtet</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>datum</source>
      <translation>Datum</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>check</source>
      <translation>Kontrolle</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/points.py" />
      <source>Dim.</source>
      <translation>Dim.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>More findings follow under “Details of the verdict”.</source>
      <translation>Weitere Befunde folgen unter „Einzelheiten zum Urteil“.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Datum</source>
      <translation>Lagerung</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Datum of the heights</source>
      <translation>Lagerung der Höhen</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Added by the settings</source>
      <translation>Durch die Einstellungen hinzugefügt</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Points that need attention</source>
      <translation>Zu prüfende Punkte</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Observations left out</source>
      <translation>Weggelassene Beobachtungen</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Checks on the field book</source>
      <translation>Prüfungen des Feldbuchs</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Estimated precisions</source>
      <translation>Geschätzte Genauigkeiten</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>No new point could be computed.</source>
      <translation>Kein Neupunkt konnte berechnet werden.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>New points computed: {count} of {total}.</source>
      <translation>Berechnete Neupunkte: {count} von {total}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Heights computed: {count} of {total}.</source>
      <translation>Berechnete Höhen: {count} von {total}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Points computed, control included: {count} of {total}.</source>
      <translation>Berechnete Punkte samt Festpunkten: {count} von {total}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Do not use the suspect ones until the fault is cleared up.</source>
      <translation>Verwenden Sie die verdächtigen nicht, bevor der Fehler geklärt ist.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Do not use the suspect heights until the fault is cleared up.</source>
      <translation>Verwenden Sie die verdächtigen Höhen nicht, bis der Fehler geklärt ist.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>The tests found a fault.</source>
      <translation>Die Tests haben einen Fehler gefunden.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>The tests pass, with observations left out.</source>
      <translation>Die Tests sind nach Ausschluss von Beobachtungen bestanden.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>The observations fit poorly.</source>
      <translation>Die Beobachtungen passen schlecht zusammen.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>The tests found no fault.</source>
      <translation>Die Tests haben keinen Fehler gefunden.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>The tests found no fault in the positions.</source>
      <translation>Die Tests fanden keinen Fehler in der Lage.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Weakly fixed: {count}.</source>
      <translation>Schwach bestimmt: {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Not fully checked: {count}.</source>
      <translation>Nicht voll kontrolliert: {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Not fully checked: {count}, of which side shots: {shots}.</source>
      <translation>Nicht voll kontrolliert: {count}, davon Detailpunkte: {shots}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Explained by a finding: {count}.</source>
      <translation>Durch einen Befund erklärt: {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Observations: {count}. Passed: {ok}, outliers: {outlier}, ambiguous: {ambiguous}, unchecked: {unchecked}, left out as wrong: {excluded}, unused: {unused}.</source>
      <translation>Beobachtungen: {count}. Bestanden: {ok}, Ausreißer: {outlier}, mehrdeutig: {ambiguous}, unkontrolliert: {unchecked}, als falsch ausgeschlossen: {excluded}, nicht verwendet: {unused}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Control points used: {count}. Passed: {ok}, suspect: {suspect}, ambiguous: {ambiguous}, unchecked: {unchecked}.</source>
      <translation>Verwendete Festpunkte: {count}. Bestanden: {ok}, verdächtig: {suspect}, mehrdeutig: {ambiguous}, unkontrolliert: {unchecked}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>No redundancy, so nothing checks these points: {names}. A wrong reading would not show. A further sight to or from each would check it.</source>
      <translation>Ohne Redundanz und daher unkontrolliert sind diese Punkte: {names}. Eine falsche Ablesung fiele nicht auf. Je eine weitere Visur zum oder vom Punkt würde ihn kontrollieren.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>These points depend on an observation that nothing checks: {names}.</source>
      <translation>Diese Punkte hängen von einer unkontrollierten Beobachtung ab: {names}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>These heights depend on a difference that nothing checks: {names}.</source>
      <translation>Diese Höhen hängen von einem unkontrollierten Höhenunterschied ab: {names}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>The residuals are far larger than the stated precisions allow (sigma0 above {limit:g}) at: {names}.</source>
      <translation>Die Verbesserungen sind weit größer, als die angegebenen Genauigkeiten zulassen (Sigma0 über {limit:g}), bei: {names}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Too large by</source>
      <translation>Zu groß um</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>An unused observation belongs to a failed point, or bears on no new point.</source>
      <translation>Eine nicht verwendete Beobachtung gehört zu einem ungelösten Punkt oder wirkt auf keinen Neupunkt.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Cause and remedy</source>
      <translation>Ursache und Abhilfe</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>The layer of new points has every message.</source>
      <translation>Der Layer der Neupunkte enthält alle Meldungen.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Other heights</source>
      <translation>Übrige Höhen</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Redundancy: {redundancy}.</source>
      <translation>Redundanz: {redundancy}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Without redundancy there is no global test.</source>
      <translation>Ohne Redundanz gibt es keinen Globaltest.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>The global test passes: χ² {chi_square:.1f}, sigma0 {sigma0:.2f}.</source>
      <translation>Der Globaltest ist bestanden: χ² {chi_square:.1f}, sigma0 {sigma0:.2f}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>The global test fails: χ² {chi_square:.1f}, sigma0 {sigma0:.2f}. The residuals are larger than the precisions allow.</source>
      <translation>Der Globaltest ist nicht bestanden: χ² {chi_square:.1f}, sigma0 {sigma0:.2f}. Die Verbesserungen sind größer, als die Genauigkeiten erlauben.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/verdict.py" />
      <source>Observations used: {observations}, unknowns: {unknowns}, datum defect: {defect}, redundancy: {redundancy}.</source>
      <translation>Verwendete Beobachtungen: {observations}, Unbekannte: {unknowns}, Datumsdefekt: {defect}, Redundanz: {redundancy}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>After Jordan (Handbuch der Vermessungskunde, 1895, § 94). Unlike in a GIS, x is north here and y east. The control is held, and the observations are taken as independent. Brackets are sums.</source>
      <translation>Nach Jordan (Handbuch der Vermessungskunde, 1895, § 94). Anders als im GIS zeigt hier x nach Norden und y nach Osten. Die Festpunkte werden festgehalten, und die Beobachtungen gelten als unabhängig. Eckige Klammern sind Summen.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>The orientation z is eliminated by subtracting each set's weighted mean: A = a − [pa] / [p], and likewise for the others.</source>
      <translation>Die Orientierung z wird eliminiert, indem man das gewichtete Mittel jedes Satzes abzieht: A = a − [pa] / [p], und ebenso für die übrigen.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>Jordan's reduced coefficients</source>
      <translation>Reduzierte Koeffizienten nach Jordan</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>approximate</source>
      <translation>genähert</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>control</source>
      <translation>Festpunkt</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>Those of APPROXIMATE if they are near enough, or else the result, rounded.</source>
      <translation>Die aus APPROXIMATE, wenn sie nahe genug sind, sonst das gerundete Ergebnis.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>Approximate values</source>
      <translation>Näherungswerte</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>Computed</source>
      <translation>Gerechnet</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>The approximate values give each azimuth t = arctan(Δy / Δx) and distance s. A set is oriented by its first direction. l = computed − orientation − observed, and the weight is p = ({sigma0} / σ)².</source>
      <translation>Die Näherungswerte liefern jeden Richtungswinkel t = arctan(Δy / Δx) und jede Strecke s. Ein Satz wird nach seiner ersten Richtung orientiert. l = gerechnet − Orientierung − beobachtet, und das Gewicht ist p = ({sigma0} / σ)².</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>Absolute terms and weights</source>
      <translation>Absolutglieder und Gewichte</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>v = z + a δx + b δy + l, with δx and δy in {unit}; only a direction has z. At the target of an azimuth a = −ρ sin t / s and b = ρ cos t / s, and of a distance a = cos t and b = sin t. At the station the signs are reversed. An angle is the difference of two azimuths.</source>
      <translation>v = z + a δx + b δy + l, mit δx und δy in {unit}; nur eine Richtung hat z. Am Ziel eines Richtungswinkels ist a = −ρ sin t / s und b = ρ cos t / s, an dem einer Strecke a = cos t und b = sin t. Am Standpunkt kehren sich die Vorzeichen um. Ein Winkel ist die Differenz zweier Richtungswinkel.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>Observation equations</source>
      <translation>Verbesserungsgleichungen</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>Each row but the last is an equation: [pAA] δx + [pAB] δy + … + [pAL] = 0. The last ends with [pLL].</source>
      <translation>Jede Zeile außer der letzten ist eine Gleichung: [pAA] δx + [pAB] δy + … + [pAL] = 0. Die letzte endet mit [pLL].</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>Normal equations</source>
      <translation>Normalgleichungen</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>Correction</source>
      <translation>Zuschlag</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>Coordinate</source>
      <translation>Koordinate</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>Q is the inverse of the normal matrix, and the corrections are −Q times the column L. The full adjustment, repeated until nothing changes, ends {difference} from here.</source>
      <translation>Q ist die Inverse der Normalgleichungsmatrix, und die Zuschläge sind −Q mal die Spalte L. Die volle Ausgleichung, wiederholt bis sich nichts mehr ändert, endet {difference} von hier.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>Cofactors and corrections</source>
      <translation>Kofaktoren und Zuschläge</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>v = A δx + B δy + … + L. As a check, [pvv] = {squares} equals [pLL] + [pAL] δx + [pBL] δy + … With the redundancy r = {redundancy}, the error of unit weight is m₀ = √([pvv] / r) = {m0}.</source>
      <translation>v = A δx + B δy + … + L. Zur Probe ist [pvv] = {squares} gleich [pLL] + [pAL] δx + [pBL] δy + … Mit der Redundanz r = {redundancy} ist der Gewichtseinheitsfehler m₀ = √([pvv] / r) = {m0}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>With σ₀ = {sigma0}: σx = σ₀ √Qxx, the semi-axes are σ₀ √((Qxx + Qyy ± w) / 2) with w = √((Qxx − Qyy)² + 4 Qxy²), and tan 2θ = 2 Qxy / (Qxx − Qyy) gives the azimuth of the major one. Many books put m₀ for σ₀, as VARIANCE 1 does. Closed formulas are in Baeschlin (1921) for an intersection and in Johns (1953) for a resection. The errors of the control come on top, after Beyer (1956).</source>
      <translation>Mit σ₀ = {sigma0}: σx = σ₀ √Qxx, die Halbachsen sind σ₀ √((Qxx + Qyy ± w) / 2) mit w = √((Qxx − Qyy)² + 4 Qxy²), und tan 2θ = 2 Qxy / (Qxx − Qyy) gibt den Richtungswinkel der großen. Viele Bücher setzen m₀ für σ₀, wie VARIANCE 1. Geschlossene Formeln stehen bei Baeschlin (1921) für den Vorwärtsschnitt und bei Johns (1953) für den Rückwärtsschnitt. Die Fehler der Festpunkte kommen nach Beyer (1956) hinzu.</translation>
    </message>
    <message>
      <location filename="../core/presentation/report/working.py" />
      <source>Error ellipse</source>
      <translation>Fehlerellipse</translation>
    </message>
    <message>
      <location filename="../core/presentation/subject.py" />
      <source>See finding {number}.</source>
      <translation>Siehe Befund {number}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>Findings in all: {count}.</source>
      <translation>Befunde insgesamt: {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>Unchecked points: {count}.</source>
      <translation>Unkontrollierte Punkte: {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>Unchecked fixes: {count}.</source>
      <translation>Unkontrollierte Ortungen: {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>Unchecked heights: {count}.</source>
      <translation>Unkontrollierte Höhen: {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>Largest point error: {error} at {name}.</source>
      <translation>Größter Punktlagefehler: {error} bei {name}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>Largest error of a height: {error} at {name}.</source>
      <translation>Größter Höhenfehler: {error} bei {name}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>The precisions were estimated from the residuals, so a passed global test says little. Type these next time; precisions in the table's own columns need the same factors.</source>
      <translation>Die Genauigkeiten wurden aus den Verbesserungen geschätzt, daher sagt ein bestandener Globaltest wenig. Geben Sie nächstes Mal diese ein; Genauigkeiten in Spalten der Tabelle brauchen dieselben Faktoren.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>Points computed, control included</source>
      <translation>Berechnete Punkte samt Festpunkten</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>{title}: {count} ({ok} ok, {weak} weak, {suspect} suspect, {failed} failed).</source>
      <translation>{title}: {count} ({ok} ok, {weak} schwach, {suspect} verdächtig, {failed} ungelöst).</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>Observations by kind: {counts}.</source>
      <translation>Beobachtungen nach Art: {counts}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>Points have failed while numbers were left aside, under {columns}. If these are observations, rename the column or choose it under the advanced parameters.</source>
      <translation>Punkte sind fehlgeschlagen, während Zahlen unter {columns} unbenutzt blieben. Sind es Beobachtungen, benennen Sie die Spalte um oder wählen Sie sie unter den erweiterten Parametern.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>Further heights, in the layer of heights (HEIGHTS): {count}.</source>
      <translation>Weitere Höhen, im Layer der Höhen (HEIGHTS): {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>{name}: failed.</source>
      <translation>{name}: ungelöst.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>{name}: height failed.</source>
      <translation>{name}: Höhe ungelöst.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>{name}: height {height} ± {error}, {status}.</source>
      <translation>{name}: Höhe {height} ± {error}, {status}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>{name}: {status}, {method}, E {east}, N {north}, point error {error}.</source>
      <translation>{name}: {status}, {method}, Ost {east}, Nord {north}, Punktlagefehler {error}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>Largest sigma0: {sigma0:.2f} at {name}. About 1 is expected; much more means a gross error or too hopeful precisions.</source>
      <translation>Größtes Sigma0: {sigma0:.2f} bei {name}. Erwartet wird etwa 1; deutlich mehr deutet auf einen groben Fehler oder zu optimistische Genauigkeiten.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>Largest sigma0 of the heights: {sigma0:.2f} at {name}.</source>
      <translation>Größtes sigma0 der Höhen: {sigma0:.2f} bei {name}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>Observations left out ({count}): {list}.</source>
      <translation>Ausgeschlossene Beobachtungen ({count}): {list}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>Unchecked points, which a wrong reading could move unnoticed: {count}.</source>
      <translation>Unkontrollierte Punkte, die eine falsche Ablesung unbemerkt verschieben könnte: {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>Unchecked fixes, which a wrong bearing could move unnoticed: {count}.</source>
      <translation>Unkontrollierte Ortungen, die eine falsche Peilung unbemerkt verschieben könnte: {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/summary.py" />
      <source>Unchecked heights, which a wrong reading could move unnoticed: {count}.</source>
      <translation>Unkontrollierte Höhen, die eine falsche Ablesung unbemerkt verschieben könnte: {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/textbook.py" />
      <source>No working is shown: it is for new points in the plane.</source>
      <translation>Es wird kein Rechengang gezeigt: Es gibt ihn nur für Neupunkte in der Ebene.</translation>
    </message>
    <message>
      <location filename="../core/presentation/textbook.py" />
      <source>it is a free net (CONTROL_MODEL)</source>
      <translation>Sie ist ein freies Netz (CONTROL_MODEL)</translation>
    </message>
    <message>
      <location filename="../core/presentation/textbook.py" />
      <source>it is adjusted in space (DIMENSIONS)</source>
      <translation>Sie ist räumlich ausgeglichen (DIMENSIONS)</translation>
    </message>
    <message>
      <location filename="../core/presentation/textbook.py" />
      <source>it has GNSS</source>
      <translation>Sie enthält GNSS-Messungen</translation>
    </message>
    <message>
      <location filename="../core/presentation/textbook.py" />
      <source>it has a fitted scale or constant (FIT)</source>
      <translation>Maßstab oder Additionskonstante wurden mitgeschätzt (FIT)</translation>
    </message>
    <message>
      <location filename="../core/presentation/textbook.py" />
      <source>it sights a mark without a position</source>
      <translation>Sie enthält ein Ziel ohne Lage</translation>
    </message>
    <message>
      <location filename="../core/presentation/textbook.py" />
      <source>No working is shown for the group of {names}: {reason}.</source>
      <translation>Kein Rechengang für die Gruppe von {names}: {reason}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/textbook.py" />
      <source>it has more than three new points</source>
      <translation>Sie hat mehr als drei Neupunkte</translation>
    </message>
    <message>
      <location filename="../core/presentation/textbook.py" />
      <source>only ten groups are shown</source>
      <translation>Nur zehn Gruppen werden gezeigt</translation>
    </message>
    <message>
      <location filename="../core/presentation/textbook.py" />
      <source>Failed points have no working.</source>
      <translation>Ungelöste Punkte haben keinen Rechengang.</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>weak</source>
      <translation>schwach</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>failed</source>
      <translation>ungelöst</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>outlier</source>
      <translation>Ausreißer</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>excluded</source>
      <translation>ausgeschlossen</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>unused</source>
      <translation>nicht verwendet</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>stable</source>
      <translation>stabil</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>moved</source>
      <translation>verschoben</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>intersection</source>
      <translation>Vorwärtseinschneiden</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>resection</source>
      <translation>Rückwärtseinschneiden</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>combined</source>
      <translation>kombiniertes Einschneiden</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>free station</source>
      <translation>freie Stationierung</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>arc section</source>
      <translation>Bogenschnitt</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>polar</source>
      <translation>Polarpunkt</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>network</source>
      <translation>Netz</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>ellipse</source>
      <translation>Ellipse</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>bent</source>
      <translation>gekrümmt</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>open</source>
      <translation>offen</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>Finding {number}, with {count} possible causes:</source>
      <translation>Befund {number}, mit {count} möglichen Ursachen:</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>Finding {number}, likely:</source>
      <translation>Befund {number}, wahrscheinlich:</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>Finding {number}, possible:</source>
      <translation>Befund {number}, möglich:</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>Further possible causes, in the table of findings (FINDINGS): {count}.</source>
      <translation>Weitere mögliche Ursachen in der Tabelle der Befunde (FINDINGS): {count}.</translation>
    </message>
    <message>
      <location filename="../core/presentation/words.py" />
      <source>Further findings, in the table of findings (FINDINGS): {count}.</source>
      <translation>Weitere Befunde in der Tabelle der Befunde (FINDINGS): {count}.</translation>
    </message>
    <message>
      <location filename="../core/reduction/preparation.py" />
      <source>Observations are reduced from the ground at a height of {height:g} {unit}.</source>
      <translation>Die Beobachtungen werden aus einer Geländehöhe von {height:g} {unit} reduziert.</translation>
    </message>
    <message>
      <location filename="../core/reduction/preparation.py" />
      <source>Observations are reduced from the ground, each sight from its own height plus {height:g} {unit}.</source>
      <translation>Die Beobachtungen werden vom Gelände reduziert, jede Visur aus ihrer eigenen Höhe zuzüglich {height:g} {unit}.</translation>
    </message>
    <message>
      <location filename="../core/reduction/preparation.py" />
      <source>The height (HEIGHT) is ignored: it applies to the ground only.</source>
      <translation>Die Höhe (HEIGHT) bleibt unberücksichtigt: Sie gilt nur beim Bezug auf das Gelände.</translation>
    </message>
    <message>
      <location filename="../core/reduction/preparation.py" />
      <source>The declination is ignored: azimuths do not count from magnetic north (NORTH).</source>
      <translation>Die Deklination bleibt unberücksichtigt: Die Azimute zählen nicht ab magnetisch Nord (NORTH).</translation>
    </message>
    <message>
      <location filename="../core/reduction/preparation.py" />
      <source>The control has no CRS, so its plane is taken as the ground and its north as true. To have scale and convergence applied, set the parameter CRS.</source>
      <translation>Die Festpunkte haben kein KBS; ihre Ebene gilt daher als Gelände und ihr Nord als geografisch Nord. Setzen Sie den Parameter CRS, damit Maßstab und Meridiankonvergenz angebracht werden.</translation>
    </message>
    <message>
      <location filename="../core/reduction/preparation.py" />
      <source>The observers have no CRS, so their north is taken as true. To allow for the convergence, set the parameter CRS.</source>
      <translation>Die Standorte haben kein KBS, daher gilt ihr Norden als geographisch Nord. Um die Meridiankonvergenz anzubringen, setzen Sie den Parameter CRS.</translation>
    </message>
    <message>
      <location filename="../core/reduction/preparation.py" />
      <source>Distances are taken as reduced to the grid, whose scale here differs from 1 by {ppm:+.0f} ppm. That is {effect} on the longest, and more than their precision. If they are as measured, set “Observed on” (OBSERVED_ON) to the ground.</source>
      <translation>Die Strecken gelten als in die Abbildungsebene reduziert, deren Maßstab hier um {ppm:+.0f} ppm von 1 abweicht. Das sind {effect} auf der längsten und mehr als ihre Genauigkeit. Sind sie unreduziert, stellen Sie „Bezug der Beobachtungen“ (OBSERVED_ON) auf Gelände.</translation>
    </message>
    <message>
      <location filename="../core/reduction/preparation.py" />
      <source>Angles are taken as reduced to the grid, but this CRS bends directions by up to {effect}. If they are as measured, set “Observed on” (OBSERVED_ON) to the ground.</source>
      <translation>Die Winkel gelten als in die Abbildungsebene reduziert, aber dieses KBS verzerrt Richtungen um bis zu {effect}. Sind sie unreduziert, stellen Sie „Bezug der Beobachtungen“ (OBSERVED_ON) auf Gelände.</translation>
    </message>
    <message>
      <location filename="../core/reduction/set_reduction.py" />
      <source>zenith angles</source>
      <translation>Zenitwinkel</translation>
    </message>
    <message>
      <location filename="../core/reduction/set_reduction.py" />
      <source>Zenith angles: {0} merged into {1}. Levelled differences, kept as they are: {2}.</source>
      <translation>Zenitwinkel: {0} zu {1} zusammengefasst. Unverändert übernommene nivellierte Höhenunterschiede: {2}.</translation>
    </message>
    <message>
      <location filename="../core/reduction/set_reduction.py" />
      <source>directions</source>
      <translation>Richtungen</translation>
    </message>
    <message>
      <location filename="../core/reduction/set_reduction.py" />
      <source>distances</source>
      <translation>Strecken</translation>
    </message>
    <message>
      <location filename="../core/reduction/set_reduction.py" />
      <source>No common target links all sets at {list}. They stay apart, numbered in the column “set”.</source>
      <translation>Kein gemeinsames Ziel verbindet alle Sätze auf {list}. Sie bleiben getrennt, nummeriert in der Spalte „set“.</translation>
    </message>
    <message>
      <location filename="../core/reduction/set_reduction.py" />
      <source>Left out, because a set with a single target gives no angle: {list}.</source>
      <translation>Ausgelassen, weil ein Satz mit nur einem Ziel keinen Winkel ergibt: {list}.</translation>
    </message>
    <message>
      <location filename="../core/reduction/set_reduction.py" />
      <source>Left out, because they are named but have no value: {list}.</source>
      <translation>Ausgelassen, weil sie genannt sind, aber keinen Messwert haben: {list}.</translation>
    </message>
    <message>
      <location filename="../core/reduction/set_reduction.py" />
      <source>Directions: {0} merged into {1}. Distances: {2} merged into {3}. Azimuths and angles, kept as they are: {4}.</source>
      <translation>Richtungen: {0} zu {1} vereinigt. Strecken: {2} zu {3} vereinigt. Unveränderte Richtungswinkel und Winkel: {4}.</translation>
    </message>
    <message>
      <location filename="../core/reduction/set_reduction.py" />
      <source>The {values} {station} → {target} have a spread of {spread}, more than their precision allows. Check the readings, or state a lower precision.</source>
      <translation>Die {values} {station} → {target} streuen um {spread}, mehr als ihre Genauigkeit zulässt. Prüfen Sie die Ablesungen oder geben Sie eine geringere Genauigkeit an.</translation>
    </message>
    <message>
      <location filename="../core/reduction/set_reduction.py" />
      <source>Further spreads that are too large: {count}. See the output table.</source>
      <translation>Weitere zu große Streuungen: {count}. Siehe die Ausgabetabelle.</translation>
    </message>
    <message>
      <location filename="../core/reduction/sets.py" />
      <source>Station {station} has {count} sets and repeated targets; the limit is {limit}. Remove the sights that are not needed.</source>
      <translation>Standpunkt {station} hat {count} Sätze und wiederholte Ziele; die Grenze liegt bei {limit}. Entfernen Sie die nicht benötigten Visuren.</translation>
    </message>
    <message>
      <location filename="../core/regions/confidence.py" />
      <source>The standard deviations of {point} understate its error, for the places that fit its sights do not form an ellipse.</source>
      <translation>Die Standardabweichungen von {point} unterschätzen seinen Fehler, denn die Orte, die zu seinen Visuren passen, bilden keine Ellipse.</translation>
    </message>
    <message>
      <location filename="../core/regions/confidence.py" />
      <source>Add a sight across the long axis, or measure more precisely.</source>
      <translation>Fügen Sie eine Visur quer zur langen Achse hinzu, oder messen Sie genauer.</translation>
    </message>
    <message>
      <location filename="../core/regions/confidence.py" />
      <source>Add a bearing from the side.</source>
      <translation>Fügen Sie eine Peilung von der Seite hinzu.</translation>
    </message>
    <message>
      <location filename="../core/regions/confidence.py" />
      <source>The confidence must lie between 0 and 100 %.</source>
      <translation>Das Konfidenzniveau muss zwischen 0 und 100 % liegen.</translation>
    </message>
    <message>
      <location filename="../core/relative/precision.py" />
      <source>The survey has no point “{name}”.</source>
      <translation>Die Messung hat keinen Punkt „{name}“.</translation>
    </message>
    <message>
      <location filename="../core/resection/circles.py" />
      <source>{point} is only {distance} from the dangerous circle through {others}, which magnifies errors {dop} times. Sight a target off that circle, or measure a distance.</source>
      <translation>{point} liegt nur {distance} vom gefährlichen Kreis durch {others} entfernt, was Fehler {dop}-fach verstärkt. Messen Sie ein Ziel abseits dieses Kreises an oder messen Sie eine Strecke.</translation>
    </message>
    <message>
      <location filename="../core/resection/circles.py" />
      <source>{point} inherits the weakness of {others}: errors are magnified {dop} times. Strengthen that station.</source>
      <translation>{point} erbt die Schwäche von {others}: Fehler werden {dop}-fach verstärkt. Bestimmen Sie diesen Standpunkt besser.</translation>
    </message>
    <message>
      <location filename="../core/resection/circles.py" />
      <source>The rays between {others} and {point} cross at a narrow angle, which magnifies errors {dop} times. Add a ray from the side, or measure a distance.</source>
      <translation>Die Strahlen zwischen {others} und {point} schneiden sich schleifend, was Fehler {dop}-fach verstärkt. Ergänzen Sie einen Strahl von der Seite oder messen Sie eine Strecke.</translation>
    </message>
    <message>
      <location filename="../core/resection/circles.py" />
      <source>The bearings from {others} cross narrowly, which magnifies errors {dop} times. Add a bearing from the side.</source>
      <translation>Die Peilungen von {others} schneiden sich schleifend, was Fehler {dop}-fach verstärkt. Fügen Sie eine Peilung von der Seite hinzu.</translation>
    </message>
    <message>
      <location filename="../core/resection/circles.py" />
      <source>The figure of {point} with {others} magnifies errors {dop} times. Add a sight across the long axis of its ellipse, or a distance along it.</source>
      <translation>Die Figur von {point} mit {others} verstärkt Fehler {dop}-fach. Ergänzen Sie eine Visur quer zur großen Achse seiner Ellipse oder eine Strecke längs dazu.</translation>
    </message>
    <message>
      <location filename="../core/resection/comparison_messages.py" />
      <source>Stations: {consistent} consistent, {suspect} suspect, {ambiguous} ambiguous, {unchecked} unchecked. Triples: {triples}.</source>
      <translation>Standpunkte: {consistent} widerspruchsfrei, {suspect} verdächtig, {ambiguous} mehrdeutig, {unchecked} unkontrolliert. Tripel: {triples}.</translation>
    </message>
    <message>
      <location filename="../core/resection/comparison_messages.py" />
      <source>{count} more stations have a message in the layer of centroids.</source>
      <translation>Weitere Standpunkte mit einer Meldung im Layer der Schwerpunkte: {count}.</translation>
    </message>
    <message>
      <location filename="../core/resection/comparison_messages.py" />
      <source>Past the limit of {targets} targets a station, only the {triples} strongest triples are kept: {names}.</source>
      <translation>Bei mehr als {targets} Zielen je Standpunkt bleiben nur die {triples} günstigsten Tripel: {names}.</translation>
    </message>
    <message>
      <location filename="../core/resection/comparison_messages.py" />
      <source>Stations with too few control points for a resection have no position: {names}.</source>
      <translation>Standpunkte mit zu wenigen Festpunkten zum Rückwärtseinschneiden haben keine Lage: {names}.</translation>
    </message>
    <message>
      <location filename="../core/resection/comparison_messages.py" />
      <source>Targets that are not control points are in no triple: {names}.</source>
      <translation>Ziele, die keine Festpunkte sind, gehören zu keinem Tripel: {names}.</translation>
    </message>
    <message>
      <location filename="../core/resection/comparison_messages.py" />
      <source>Stations that are control points are left out: {names}.</source>
      <translation>Standpunkte, die Festpunkte sind, werden ausgelassen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/resection/comparison_messages.py" />
      <source>Azimuths and distances take no part in the comparison, at {names}.</source>
      <translation>Richtungswinkel und Strecken gehen nicht in den Vergleich ein, bei {names}.</translation>
    </message>
    <message>
      <location filename="../core/resection/comparison_messages.py" />
      <source>The limits of scatter are widened by the stated errors of the control.</source>
      <translation>Die Grenzen der Streuung sind um die angegebenen Fehler der Festpunkte erweitert.</translation>
    </message>
    <message>
      <location filename="../core/resection/comparison_messages.py" />
      <source>The triples agree only without {names}, which the centroid leaves out. Check its coordinates, that it is the point that was sighted, and its reading.</source>
      <translation>Die Tripel stimmen nur ohne {names} überein; der Schwerpunkt lässt dieses Ziel aus. Prüfen Sie seine Koordinaten, seine Ablesung und ob der richtige Punkt angezielt wurde.</translation>
    </message>
    <message>
      <location filename="../core/resection/comparison_messages.py" />
      <source>The triples disagree, and the centroid cannot be trusted. The fault may lie with {names}, but the others are too few or too weak to prove it. Sight a further control point.</source>
      <translation>Die Tripel widersprechen sich, und der Schwerpunkt ist nicht verlässlich. Der Fehler kann bei {names} liegen, aber die übrigen sind zu wenige oder zu schwach, um es nachzuweisen. Zielen Sie einen weiteren Festpunkt an.</translation>
    </message>
    <message>
      <location filename="../core/resection/comparison_messages.py" />
      <source>The triples disagree whichever target is left out, and the centroid cannot be trusted. Check the angle unit and the precisions, then look for several faults.</source>
      <translation>Die Tripel widersprechen sich, gleich welches Ziel entfällt, und der Schwerpunkt ist nicht verlässlich. Prüfen Sie Winkeleinheit und Genauigkeiten und suchen Sie dann nach mehreren Fehlern.</translation>
    </message>
    <message>
      <location filename="../core/resection/comparison_messages.py" />
      <source>A resection needs directions or angles that link three control points. Sight more of them, or use “Adjust new points”, which takes other observations too.</source>
      <translation>Rückwärtseinschneiden braucht Richtungen oder Winkel, die drei Festpunkte verbinden. Zielen Sie weitere an oder verwenden Sie „Neupunkte ausgleichen“, das auch andere Beobachtungen nutzt.</translation>
    </message>
    <message>
      <location filename="../core/resection/comparison_messages.py" />
      <source>From no place do the targets appear at these angles. Check the names, the readings, the angle unit and which coordinate is east.</source>
      <translation>Von keinem Ort aus erscheinen die Ziele unter diesen Winkeln. Prüfen Sie die Namen, die Ablesungen, die Winkeleinheit und welche Koordinate nach Osten zählt.</translation>
    </message>
    <message>
      <location filename="../core/resection/comparison_messages.py" />
      <source>Every triple is on its dangerous circle or has no solution. Check the readings, and sight a target off that circle.</source>
      <translation>Jedes Tripel liegt auf seinem gefährlichen Kreis oder hat keine Lösung. Prüfen Sie die Ablesungen und messen Sie ein Ziel abseits dieses Kreises an.</translation>
    </message>
    <message>
      <location filename="../core/resection/comparison_messages.py" />
      <source>There are no two firm triples to compare. Sight a further control point.</source>
      <translation>Es gibt keine zwei sicheren Tripel zum Vergleich. Zielen Sie einen weiteren Festpunkt an.</translation>
    </message>
    <message>
      <location filename="../core/resection/comparison_messages.py" />
      <source>A fault in {names} would not show, because of a dangerous circle. Sight a further control point.</source>
      <translation>Ein Fehler bei {names} bliebe wegen eines gefährlichen Kreises unbemerkt. Zielen Sie einen weiteren Festpunkt an.</translation>
    </message>
    <message>
      <location filename="../core/resection/comparison_messages.py" />
      <source>The sets or angles contradict each other, most at {target}. Check its readings.</source>
      <translation>Die Sätze oder Winkel widersprechen sich, am stärksten bei {target}. Prüfen Sie dessen Ablesungen.</translation>
    </message>
    <message>
      <location filename="../core/resection/comparison_messages.py" />
      <source>Only {used} of {sighted} control points are used: each must be linked to two others by sets or angles, and the first {limit} are taken.</source>
      <translation>Nur {used} von {sighted} Festpunkten werden verwendet: Jeder muss durch Sätze oder Winkel mit zwei anderen verbunden sein, und es zählen die ersten {limit}.</translation>
    </message>
    <message>
      <location filename="../core/resection/stations.py" />
      <source>The output {name} would have {rows} rows; the limit is {limit}. Select fewer stations. The verdicts need neither PAIRS nor CIRCLES, so skip those.</source>
      <translation>Die Ausgabe {name} hätte {rows} Zeilen; die Grenze liegt bei {limit}. Wählen Sie weniger Standpunkte aus. Die Urteile brauchen weder PAIRS noch CIRCLES; überspringen Sie diese.</translation>
    </message>
    <message>
      <location filename="../core/resection/stations.py" />
      <source>There is no resection to compare: every station is a control point. Remove the stations to be computed from the control, or filter them out.</source>
      <translation>Es gibt keinen Rückwärtsschnitt zum Vergleich: Jeder Standpunkt ist ein Festpunkt. Entfernen Sie die zu berechnenden Standpunkte aus den Festpunkten oder filtern Sie sie heraus.</translation>
    </message>
    <message>
      <location filename="../core/resection/triples.py" />
      <source>A dangerous circle needs three different places, as east and north.</source>
      <translation>Ein gefährlicher Kreis braucht drei verschiedene Orte, als Ost und Nord.</translation>
    </message>
    <message>
      <location filename="../core/sparse/layout.py" />
      <source>The new points are tied together so densely that adjusting them at once would take too much memory. Split the survey into stages.</source>
      <translation>Die Neupunkte sind so dicht verknüpft, dass ihre gemeinsame Ausgleichung zu viel Speicher bräuchte. Teilen Sie die Messung in Stufen auf.</translation>
    </message>
  </context>
</TS>
