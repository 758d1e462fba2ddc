<?xml version="1.0" encoding="UTF-8"?>
<!-- The findings that Java makes, for the catalogue. A test keeps this in step with the sources. -->
<topics>
</topics>
