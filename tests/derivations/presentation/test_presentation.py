"""A derivation reads as a page of a textbook, in every form, and text in it stays text."""

import re
import shutil
import subprocess
from html.parser import HTMLParser

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from sympy import exp

from relsym.codegen import POSITIVE, TIME, Domain, Recurrence, Root
from relsym.derivations import MISPRINT, PASS_FAIL_TESTS, SPARE_PARTS, TEXTBOOK, derivation, proved
from relsym.derivations.framework.presentation import chapter
from relsym.derivations.framework.presentation.breaking import WIDTH, Breaker, packed, pieces, width
from relsym.derivations.framework.presentation.chapter import in_order, shown_names
from relsym.derivations.framework.presentation.errata import erratum_entry
from relsym.derivations.framework.presentation.formulas import Latex, latex, leaves
from relsym.derivations.framework.presentation.glossary import glossary_of
from relsym.derivations.framework.presentation.names import tex_name
from relsym.derivations.framework.presentation.places import placed
from relsym.derivations.framework.presentation.writers import html, markdown, mathml, text
from relsym.derivations.framework.presentation.writers import latex as latex_writer
from relsym.derivations.framework.registry import discover

t, rate, a, b = sympy.symbols("t rate a b", positive=True)
HOSTILE = "<script>\\input{x} $a_b^ & 50% #1 | `насос` 泵 é λ₀}"
needs_latex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")


@derivation("One unit", TEXTBOOK)
def one_unit(page):
    """It fails at a constant rate."""
    page.symbol(rate, "the failure rate", shown="λ₀")
    lasts = page.premise("lasts", exp(-rate * t), "It lasts to t.", shown="P(t)")
    density = page.step(-lasts.diff(t), "Differentiate.", shown="f(t)")
    moments = [sympy.integrate(t**n * density, (t, 0, sympy.oo)) for n in (1, 2)]
    checks = [proved("they are known", moments, [1 / rate, 2 / rate**2])]
    page.result("moments", moments, "Two moments.", checks=checks, shown=["T", "M₂"])
    page.kernel("mean", {rate: Domain(1, 2, POSITIVE), t: Domain(0, 1, TIME)}, 1 / rate, "A mean.")
    wrong = proved("it is the mean", 2 / rate, moments[0])
    page.erratum("(1)", "Twice.", printed=2 / rate, derived=1 / rate, check=wrong, kind=MISPRINT)


@derivation(HOSTILE)
def hostile(page):
    symbol = page.symbol(sympy.Symbol(HOSTILE), HOSTILE)
    other = page.symbol(a, HOSTILE, shown=HOSTILE)
    formula = page.step(sympy.Function(HOSTILE)(symbol) + other, HOSTILE, shown=HOSTILE)
    page.result(HOSTILE, {HOSTILE: formula}, HOSTILE, checks=[proved(HOSTILE, 0)], equation=HOSTILE)


class Parsed(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)

    def handle_data(self, data):
        self.text += data.replace("\xa0", " ")


def compile_latex(blocks, folder):
    (folder / "page.tex").write_text(latex_writer.write_document(blocks), encoding="ascii")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "page"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout[-1500:]
    return done.stdout


def test_a_page_goes_from_the_model_to_the_kernel():
    page = text.write(chapter(one_unit, one_unit.verify(), lambda _: "Accuracy: bounded."))
    parts = ["It fails at", "rate    the failure rate", "lasts = exp(-rate*t)", "Differentiate."]
    parts += ["f(t) = rate*exp(-rate*t)", "T = 1/rate", "M₂ = 2/rate**2", "proved: they are known"]
    places = [page.index(each) for each in (*parts, "Accuracy: bounded.", "mean(rate, t)")]
    assert places == sorted(places)


def test_display_names_change_no_value():
    assert r"$$M_{2} = \frac{2}{\lambda _{0}^{2}}$$" in one_unit._repr_markdown_()
    assert one_unit["moments"] == [1 / rate, 2 / rate**2]


def test_a_varied_page_does_not_pass_for_the_sources():
    assert "Varied:" in text.write(chapter(one_unit.replacing(lasts=exp(-2 * rate * t))))
    assert "Varied:" not in text.write(chapter(one_unit))


def test_roots_and_recurrences_are_set_as_mathematics():
    breaker = Breaker(Latex(), "A")
    assert breaker.fitted(1 / Root(exp(a) - b * a, a, 0, 1)) == r"\frac{1}{A_{1}}"
    assert r"a \in" in breaker.definitions()[0]
    i = sympy.Symbol("i", integer=True)
    assert r"\text" not in latex(Recurrence(a * b + i, a, i, 1, sympy.Symbol("n", integer=True)))


def test_checks_that_were_not_run_are_not_shown_as_passed():
    page = html.write(chapter(one_unit))
    assert "Check (proved)" in page and 'class="passed"' not in page


@pytest.mark.parametrize(
    ("name", "tex"),
    [
        ("σ²", r"\sigma ^{2}"),
        ("P₁₂(t)", "P_{12}(t)"),
        ("T_up", r"T_{\text{up}}"),
        ("P_{m+1}", "P_{m+1}"),
        ("Q̄", r"\bar{Q}"),
        ("mean life", r"\text{mean life}"),
        ("a_b_c", "a_{b}{}_{c}"),
    ],
)
def test_a_display_name_is_set_as_by_hand(name, tex):
    assert tex_name(name) == tex


def test_text_stays_text_in_html_and_markdown():
    blocks = chapter(hostile, hostile.verify())
    page = Parsed(html.write_document(blocks))
    assert "script" not in page.tags and "math" in page.tags and HOSTILE in page.text
    assert "<script" not in markdown.write(blocks)
    assert Parsed(mathml.inline(latex(sympy.Symbol(HOSTILE)))).text == HOSTILE


@needs_latex
def test_latex_compiles_whatever_the_names(tmp_path):
    compile_latex([*chapter(hostile, hostile.verify()), *chapter(one_unit)], tmp_path)


@pytest.mark.parametrize(
    ("formula", "read_aloud"),
    [
        (1 - a * (1 - b), "1−a(1−b)"),
        (sympy.Add(a, sympy.Mul(-1, a + b, evaluate=False), evaluate=False), "a−(a+b)"),
        (exp(t * (-a - b)), "e−t(a+b)"),
        (sympy.Piecewise((a, t < 1), (b, True)), "{afort<1botherwise"),
        (sympy.Function("<b>")(t), "<b>(t)"),
    ],
)
def test_mathml_keeps_signs_and_brackets(formula, read_aloud):
    assert Parsed(mathml.displayed(latex(formula))).text == read_aloud


def _combined(parts):
    pairs = st.tuples(parts, parts)
    return st.one_of(
        pairs.map(lambda x: x[0] * (1 - x[1]) + x[1]),
        pairs.map(lambda x: x[0] / (2 + x[1] ** 2) - x[1] * x[0]),
        parts.map(lambda x: exp(-t * x) + x),
    )


@given(st.recursive(st.sampled_from([a + b * t, 2 * a - t, a * b + 3]), _combined, max_leaves=7))
def test_a_long_formula_fits_and_each_of_its_parts_is_defined(formula):
    breaker = Breaker(Latex(), "A")
    lines = [breaker.fitted(formula), *breaker.definitions()]
    used = {name for line in lines for name in re.findall(r"A_\{\d+\}", line)}
    assert used == {line.partition(" = ")[0] for line in lines[1:]}
    for line in lines:
        assert "".join(pieces(line)) == line
        assert max(map(width, packed(pieces(line)))) <= WIDTH + 12


def test_a_part_under_a_sum_shows_its_index():
    i = sympy.Symbol("i", integer=True)
    wide = sum(a**k * i ** (k + 1) * b ** (9 - k) for k in range(12))
    breaker = Breaker(Latex(), "A")
    assert breaker.fitted(sympy.Sum(b / wide, (i, 1, 5))) == r"\sum_{i=1}^{5} \frac{b}{A_{1}(i)}"
    assert breaker.definitions() == [f"A_{{1}}(i) = {latex(wide)}"]


def test_an_erratum_has_both_forms_and_an_example():
    entry = text.write(erratum_entry(one_unit, one_unit.page.errata[0], 1))
    assert "2/rate" in entry and "1/rate" in entry and "the failure rate" in entry
    assert "at rate = 0.500, the formula gives 4 as printed, and 2 as derived." in entry


def test_inferred_numbers_are_marked():
    assert placed("(7), (8)", PASS_FAIL_TESTS) == "(7), (8)"
    assert placed("(11)", PASS_FAIL_TESTS) == "(11); numbering inferred"
    assert placed("(3), (5)", SPARE_PARTS) == "(3), (5); (3) inferred"
    assert placed("(11)", TEXTBOOK) == "(11)"


def built_in():
    return [each for listed in discover().values() for each in listed if each.page.results]


@pytest.mark.audit
def test_every_built_in_symbol_has_a_meaning_and_every_listed_formula_a_name():
    faults = []
    for each in built_in():
        glossary = glossary_of(each)
        faults += [(each.title, x) for x in shown_names(each.page) if not glossary.meaning(x)]
        for stated in (*each.page.premises.values(), *in_order(each.page)):
            items, name = leaves(stated.formula), getattr(stated, "name", "")
            shown = stated.shown or (glossary.names(name) if name else ())
            listed = [x for path, x in items if any(type(key) is int for key in path)]
            is_row = len(shown) <= 1 and all(getattr(x, "is_Number", False) for x in listed)
            needs_names = any(not isinstance(x, sympy.Rel | str) for x in listed) and not is_row
            if (needs_names or (shown and not (listed and is_row))) and len(shown) != len(items):
                faults.append((each.title, name or stated.says, len(items)))
    assert faults == []


@pytest.mark.audit
@needs_latex
def test_the_whole_book_compiles_and_fits_its_pages(tmp_path):
    log = compile_latex([block for each in built_in() for block in chapter(each)], tmp_path)
    assert [x for x in re.findall(r"Overfull \\hbox \((\d+).*", log) if int(x) > 60] == []
