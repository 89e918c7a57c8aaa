@ Both variants may be assembled together, and each includes begin.s.
.purgem oddcurve_begin
.purgem oddcurve_end
