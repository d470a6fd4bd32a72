"""What a user does in the window Adjust a job. These run inside Desktop: see desktop.py."""

import user
from in_desktop import iface, pause, wait_until
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QMimeData, QPoint, QPointF, Qt, QUrl
from qgis.PyQt.QtGui import QDragEnterEvent, QDropEvent


def drop(*paths):
    """Files let go over QGIS's window, as a file manager sends them."""
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    how = (Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
    for event in (QDragEnterEvent(QPoint(700, 400), *how), QDropEvent(QPointF(700, 400), *how)):
        QCoreApplication.sendEvent(iface().mainWindow(), event)
    pause(0.1)


def is_open():
    window = user.gui().job_window
    return window is not None and not sip.isdeleted(window) and window.isVisible()


def settled_window():
    wait_until(is_open)
    wait_until(lambda: not user.gui().job_window.is_busy())
    return user.gui().job_window


def pick(box, text):
    """An entry of a drop-down list."""
    box.setCurrentIndex(next(at for at in range(box.count()) if box.itemText(at).startswith(text)))
    box.activated.emit(box.currentIndex())


def press_run(window):
    """The run as the panel shows it, or None if the window stays open."""
    user.click(window.run)
    wait_until(lambda: not is_open() or not window.is_busy())
    if is_open():
        return None
    user.settled_panel()
    return user.shown()
