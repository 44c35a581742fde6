"""An adjustment as one HTML file, to read, to print and to file with the job."""

from .page import report_html
from .subject import Context

__all__ = ["Context", "report_html"]
