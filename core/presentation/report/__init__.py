"""An adjustment as one HTML file, to read, to print and to file with the job."""

from ..context import Context, Edit
from .page import report_html

__all__ = ["Context", "Edit", "report_html"]
